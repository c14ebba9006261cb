package dev.fpe.agent.results;

import java.util.Comparator;

/**
 * A source line.
 *
 * @param className the binary name, such as {@code a.B$C}
 * @param file the source file's bare name; empty without debug information
 * @param line 0 without debug information
 */
public record Location(String className, String method, String file, int line) implements Comparable<Location> {
    private static final Comparator<Location> ORDER = Comparator.comparing(Location::className)
            .thenComparing(Location::file)
            .thenComparingInt(Location::line)
            .thenComparing(Location::method);

    @Override
    public int compareTo(Location other) {
        return ORDER.compare(this, other);
    }

    /** The form of a stack trace, which IDEs make clickable. */
    @Override
    public String toString() {
        String source = file.isEmpty() ? "Unknown Source" : line > 0 ? file + ":" + line : file;
        return className + "." + method + "(" + source + ")";
    }
}
