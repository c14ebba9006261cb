package dev.fpe.results;

/** Identifies a line. A lambda shares its line with the method around it, so the method counts only without a line. */
public record LineKey(String className, String file, int line, String method) {
    public static LineKey of(Location location) {
        return new LineKey(
                location.className(), location.file(), location.line(), location.line() > 0 ? "" : location.method());
    }
}
