package dev.fpe.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A copy of a Maven project outside the checkout, built by a real Maven with a local repository of its own. */
final class SampleProject {
    static final Path LOANS = Path.of("../examples/maven");

    /** Only so that a hang fails the build instead of stalling it. */
    private static final int PATIENCE_MINUTES = 10;

    /** Takes what this build has downloaded from its local repository, without writing there. */
    private static final String SETTINGS = """
            <settings><profiles><profile>
              <id>outer-build</id>
              <repositories><repository>%1$s</repository></repositories>
              <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
            </profile></profiles><activeProfiles><activeProfile>outer-build</activeProfile></activeProfiles></settings>
            """;

    private final Path folder;

    SampleProject(Path original, Path folder) throws IOException {
        this.folder = folder;
        copy(original, "");
    }

    void copy(Path original, String destination) throws IOException {
        try (Stream<Path> paths = Files.walk(original)) {
            for (Path file :
                    paths.filter(Files::isRegularFile).map(original::relativize).toList()) {
                if (!file.startsWith("target") && !file.endsWith("fpe-baseline.json")) {
                    Path copy = file(destination).resolve(file);
                    Files.createDirectories(copy.getParent());
                    Files.copy(original.resolve(file), copy);
                }
            }
        }
    }

    Path file(String path) {
        return folder.resolve(path);
    }

    void edit(String path, String before, String after) throws IOException {
        String text = Files.readString(file(path));
        assertThat(text).contains(before);
        Files.writeString(file(path), text.replace(before, after));
    }

    /** Returns the log. */
    String passes(String... arguments) throws IOException, InterruptedException {
        return build(0, arguments);
    }

    /** Returns the log. */
    String fails(String... arguments) throws IOException, InterruptedException {
        return build(1, arguments);
    }

    private String build(int expectedStatus, String... arguments) throws IOException, InterruptedException {
        String outer = "<id>outer-build</id><url>"
                + Path.of(System.getProperty("fpe.localRepository")).toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
        Path settings = Files.writeString(file("settings.xml"), SETTINGS.formatted(outer));
        Path maven =
                Path.of(System.getProperty("fpe.mavenHome"), File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd");
        List<String> command = new ArrayList<>(List.of(maven.toString(), "-B", "-ntp", "-gs", settings.toString()));
        command.add("-Dmaven.repo.local=" + System.getProperty("fpe.sampleRepository"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file("build.log").toFile());
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (theirs, ours) -> theirs + " " + ours);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("Maven ended")
                    .isTrue();
            String log = new String(Files.readAllBytes(file("build.log")), UTF_8);
            assertThat(process.exitValue()).as(log).isEqualTo(expectedStatus);
            return log;
        } finally {
            process.destroyForcibly();
        }
    }
}
