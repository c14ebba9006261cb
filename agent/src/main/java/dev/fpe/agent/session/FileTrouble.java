package dev.fpe.agent.session;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Why a file could not be written. */
final class FileTrouble {
    private FileTrouble() {}

    /** Some of the JDK's exceptions give only the path as their message. */
    static String causeOf(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "it is a file, not a folder";
        }
        if (e instanceof NoSuchFileException) {
            return "no folder can be made there";
        }
        return e instanceof FileSystemException named && named.getReason() != null
                ? named.getReason()
                : String.valueOf(e.getMessage());
    }

    /** A full disk is no fault of the options, and must not keep the program from starting. */
    static boolean isFullDisk(IOException e, Path path) {
        String cause = causeOf(e);
        if (cause.contains("No space left") || cause.contains("quota exceeded") || cause.contains("not enough space")) {
            return true;
        }
        // The system may speak another language.
        Path existing = path;
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        try {
            FileStore store = existing != null && Files.isDirectory(existing) && Files.isWritable(existing)
                    ? Files.getFileStore(existing)
                    : null;
            return store != null && store.getTotalSpace() > 0 && store.getUsableSpace() == 0;
        } catch (IOException unknown) {
            return false;
        }
    }
}
