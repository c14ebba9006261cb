package com.acme.geom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
    @TempDir
    Path folder;

    @Test
    void theReadmeShowsWhatTheDemoPrints() throws IOException, InterruptedException {
        String output = audit(Survey.class);
        assertThat(output).contains("error: ill-conditioned", "warning: suspect-comparison");
        String untilResultFile = output.substring(0, output.indexOf("      results: "));
        assertThat(Files.readString(Path.of("../README.md"))).containsIgnoringNewLines(untilResultFile);
    }

    @Test
    void theRepairedTwinIsQuiet() throws IOException, InterruptedException {
        assertThat(audit(RepairedSurvey.class)).contains("summary: no findings", "needs 10 posts");
    }

    private String audit(Class<?> program) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-javaagent:" + System.getProperty("fpe.agent") + "=packages=com.acme.geom",
                        "-cp",
                        Path.of("target/classes").toAbsolutePath().toString(),
                        program.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
