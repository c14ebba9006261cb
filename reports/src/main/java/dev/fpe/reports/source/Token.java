package dev.fpe.reports.source;

/** A run of source text within one line. */
public record Token(Type type, String text) {
    /** Only as much as it takes to colour code and to tell it from comments. */
    public enum Type {
        PLAIN,
        KEYWORD,
        NUMBER,
        STRING,
        COMMENT
    }
}
