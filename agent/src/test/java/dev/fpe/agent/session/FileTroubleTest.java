package dev.fpe.agent.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTroubleTest {
    @Test
    void tellsAFullDiskFromABadPath(@TempDir Path folder) {
        Path output = folder.resolve("results");

        assertThat(FileTrouble.isFullDisk(new FileSystemException("results", null, "No space left on device"), output))
                .isTrue();
        assertThat(FileTrouble.isFullDisk(new FileSystemException("No space left", null, "Not a directory"), output))
                .isFalse();
        assertThat(FileTrouble.isFullDisk(new AccessDeniedException("results"), output))
                .isFalse();
    }
}
