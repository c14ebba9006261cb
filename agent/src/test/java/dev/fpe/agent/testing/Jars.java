package dev.fpe.agent.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** The jars that this build made, and published ones. */
public final class Jars {
    private static final String RESOLVE = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:resolve";
    private static final String PROJECT = """
            <project><modelVersion>4.0.0</modelVersion>
              <groupId>dev.fpe</groupId><artifactId>fetch</artifactId><version>0</version>
              <dependencies>%s</dependencies>
            </project>""";
    private static final String DEPENDENCY = """
            <dependency>
              <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><classifier>%s</classifier>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
            </dependency>""";

    private Jars() {}

    public static Path agent() {
        return Path.of(System.getProperty("fpe.agent")).toAbsolutePath().normalize();
    }

    public static Path runtime() {
        return Path.of(System.getProperty("fpe.runtime")).toAbsolutePath().normalize();
    }

    /** Takes GROUP:ARTIFACT:VERSION[:CLASSIFIER] names, and resolves each without its dependencies. */
    public static synchronized List<Path> published(String... coordinates) {
        List<String> missing = Arrays.stream(coordinates)
                .filter(name -> !Files.exists(pathOf(name)))
                .toList();
        if (!missing.isEmpty()) {
            fetch(missing);
        }
        return Arrays.stream(coordinates).map(Jars::pathOf).toList();
    }

    /** The jar on the tests' own class path that holds a class. */
    public static Path of(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Packs a folder, with manifest lines such as {@code Main-Class: a.B}. Entries are stored, as nested jars must be. */
    public static Path pack(Path folder, Path jar, String... manifestLines) throws IOException {
        Path manifest = Files.write(Path.of(jar + ".mf"), List.of(manifestLines));
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-c0fm",
                        jar.toString(),
                        manifest.toString(),
                        "-C",
                        folder.toString(),
                        ".");
        assertThat(status).isZero();
        return jar;
    }

    public static String classPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static Path pathOf(String coordinate) {
        String[] parts = coordinate.split(":");
        return Path.of(
                System.getProperty("fpe.localRepository"),
                parts[0].replace('.', '/'),
                parts[1],
                parts[2],
                parts[1] + "-" + parts[2] + (parts.length > 3 ? "-" + parts[3] : "") + ".jar");
    }

    /** One run of Maven for all of them, on a project that depends on each. */
    private static void fetch(List<String> coordinates) {
        String dependencies = coordinates.stream()
                .map(name -> DEPENDENCY.formatted((Object[]) (name + ":").split(":", -1)))
                .collect(Collectors.joining());
        try {
            Path pom = Files.writeString(Files.createTempFile("fpe", ".xml"), PROJECT.formatted(dependencies));
            String maven = File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd";
            Run run = Run.of(
                    pom.getParent(),
                    List.of(
                            Path.of(System.getProperty("fpe.mavenHome"), maven).toString(),
                            "-q",
                            "-B",
                            "-f",
                            pom.toString(),
                            "-Dmaven.repo.local=" + System.getProperty("fpe.localRepository"),
                            RESOLVE));
            Files.delete(pom);
            assertThat(run.status()).as(run.out()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
