package dev.fpe.results.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Opens text files, but none that is too large or that might never end. */
public final class InputFiles {
    private static final long MEBIBYTE = 1 << 20;

    private InputFiles() {}

    public static String read(Path file, int limitInMebibytes) {
        try {
            requireWithin(file, limitInMebibytes);
            return TextFiles.decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }

    public static Reader open(Path file, int limitInMebibytes) throws IOException {
        requireWithin(file, limitInMebibytes);
        return TextFiles.open(file);
    }

    private static void requireWithin(Path file, int limitInMebibytes) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new BadInputException(file, attributes.isDirectory() ? "is a folder" : "is not a regular file");
        }
        if (attributes.size() > limitInMebibytes * MEBIBYTE) {
            throw new BadInputException(file, "is larger than the limit of " + limitInMebibytes + " MiB");
        }
    }
}
