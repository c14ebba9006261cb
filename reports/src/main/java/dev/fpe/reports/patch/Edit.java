package dev.fpe.reports.patch;

/** New text for a part of a source file. Lines and columns count from 1, and the end's column is the first one that stays. */
public record Edit(int line, int column, int endLine, int endColumn, String text) {
    boolean overlaps(Edit other) {
        return startsBefore(other.endLine, other.endColumn) && other.startsBefore(endLine, endColumn);
    }

    private boolean startsBefore(int otherLine, int otherColumn) {
        return line < otherLine || (line == otherLine && column < otherColumn);
    }
}
