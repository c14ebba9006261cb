package dev.fpe.reports.source;

import dev.fpe.results.Location;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** All that a class file tells of its source file. Both parts are foreign text: keys to look up, never paths. */
public record SourceName(String packageName, String file) {
    private static final Pattern UNSAFE_IN_A_PATH = Pattern.compile("[/\\\\:\\p{Cc}]|^\\.+$");

    public static SourceName of(Location location) {
        String className = location.className();
        int lastDot = className.lastIndexOf('.');
        String file = location.file();
        if (file.isEmpty()) {
            int nested = className.indexOf('$', lastDot + 2);
            file = className.substring(lastDot + 1, nested < 0 ? className.length() : nested) + ".java";
        }
        return new SourceName(className.substring(0, Math.max(lastDot, 0)), file);
    }

    /** Where the file would be below a source root. Always relative, and never upwards. */
    public String conventionalPath() {
        String folders = Arrays.stream(packageName.split("\\.", -1))
                .filter(part -> !part.isEmpty())
                .map(part -> safe(part) + "/")
                .collect(Collectors.joining());
        return folders + safe(file);
    }

    private static String safe(String segment) {
        return UNSAFE_IN_A_PATH.matcher(segment).replaceAll("_");
    }
}
