package dev.fpe.agent.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The jars that this build made, and published ones. */
public final class Jars {
    private static final String GET = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:get";

    private Jars() {}

    public static Path agent() {
        return Path.of(System.getProperty("fpe.agent")).toAbsolutePath().normalize();
    }

    public static Path runtime() {
        return Path.of(System.getProperty("fpe.runtime")).toAbsolutePath().normalize();
    }

    /** Takes GROUP:ARTIFACT:VERSION[:CLASSIFIER] names, and resolves each without its dependencies. */
    public static List<Path> published(String... coordinates) {
        return Arrays.stream(coordinates).map(Jars::resolve).toList();
    }

    public static String classPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static synchronized Path resolve(String coordinate) {
        String[] parts = coordinate.split(":");
        String classifier = parts.length > 3 ? parts[3] : "";
        Path repository = Path.of(System.getProperty("fpe.localRepository"));
        Path jar = repository
                .resolve(parts[0].replace('.', '/'))
                .resolve(parts[1])
                .resolve(parts[2])
                .resolve(parts[1] + "-" + parts[2] + (classifier.isEmpty() ? "" : "-" + classifier) + ".jar");
        if (!Files.exists(jar)) {
            String artifact = String.join(":", parts[0], parts[1], parts[2], "jar", classifier);
            String maven = File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd";
            Run run = Run.of(
                    Path.of(System.getProperty("java.io.tmpdir")),
                    List.of(
                            Path.of(System.getProperty("fpe.mavenHome"), maven).toString(),
                            "-q",
                            "-B",
                            "-Dmaven.repo.local=" + repository,
                            GET,
                            "-Dartifact=" + artifact,
                            "-Dtransitive=false"));
            assertThat(jar).as(run.out()).exists();
        }
        return jar;
    }
}
