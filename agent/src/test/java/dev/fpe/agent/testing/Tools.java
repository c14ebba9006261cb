package dev.fpe.agent.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Programs that some tests need and a developer may lack. */
public final class Tools {
    private Tools() {}

    /** Finds one on the PATH. Without it the test is skipped, or fails under {@code -Dfpe.requireTools}. */
    public static Path find(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        if (Boolean.getBoolean("fpe.requireTools")) {
            assertThat(found).as(name + " on the PATH").isPresent();
        }
        assumeTrue(found.isPresent(), name + " is not on the PATH");
        return found.orElseThrow();
    }
}
