package dev.fpe.agent.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that has ended. */
public record Run(int status, String out, String err) {
    /** Only so that a hang fails the build instead of stalling it. */
    private static final int PATIENCE_MINUTES = 10;

    public static Run of(Path folder, List<String> command) {
        return of(new ProcessBuilder(command).directory(folder.toFile()));
    }

    public static Run of(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("fpe", ".out");
            Path err = Files.createTempFile("fpe", ".err");
            builder.environment().remove("JAVA_TOOL_OPTIONS");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                    throw new AssertionError("still running: " + builder.command());
                }
                return new Run(
                        process.exitValue(),
                        new String(Files.readAllBytes(out), UTF_8),
                        new String(Files.readAllBytes(err), UTF_8));
            } finally {
                process.destroyForcibly();
                Files.deleteIfExists(out);
                Files.deleteIfExists(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
