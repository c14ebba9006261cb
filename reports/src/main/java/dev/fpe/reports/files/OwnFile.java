package dev.fpe.reports.files;

import dev.fpe.results.io.BadInputException;
import dev.fpe.results.io.TextFiles;
import dev.fpe.results.json.ResultWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file that is about to be overwritten holds, as far as its start shows. */
public enum OwnFile {
    RESULTS,
    /** Results that {@code merge} wrote into a folder that it read, and so passes over when it reads that again. */
    MERGED_IN_PLACE,
    BASELINE,
    OTHER;

    private static final int SAMPLE = 4_096;
    private static final Pattern LIST = Pattern.compile("\"(auditedMethods|findings|accepted)\"\\s*:");

    public static OwnFile of(Path file) {
        String start = startOf(file);
        Matcher list = LIST.matcher(start);
        if (!start.stripLeading().startsWith("{") || start.contains("\"$schema\"") || !list.find()) {
            return OTHER;
        }
        if (list.group(1).equals("accepted")) {
            return BASELINE;
        }
        return start.contains("\"" + ResultWriter.MERGED_IN_PLACE + "\"") ? MERGED_IN_PLACE : RESULTS;
    }

    /** Empty for a device, and for a file that is not there. */
    public static String startOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return TextFiles.decode(in.readNBytes(SAMPLE));
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
    }
}
