package dev.fpe.results;

/**
 * A source line.
 *
 * @param className the binary name, such as {@code a.B$C}
 * @param file the source file's bare name; empty without debug information
 * @param line 0 without debug information
 */
public record Location(String className, String method, String file, int line) implements Comparable<Location> {
    /** Spelled out, because a comparator's lambdas would add 10 ms to the agent's start-up. */
    @Override
    public int compareTo(Location other) {
        int order = className.compareTo(other.className);
        order = order != 0 ? order : file.compareTo(other.file);
        order = order != 0 ? order : Integer.compare(line, other.line);
        return order != 0 ? order : method.compareTo(other.method);
    }

    /** The form of a stack trace, which IDEs make clickable. */
    @Override
    public String toString() {
        String source = file.isEmpty() ? "Unknown Source" : line > 0 ? file + ":" + line : file;
        return className + "." + method + "(" + source + ")";
    }
}
