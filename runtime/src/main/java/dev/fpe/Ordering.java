package dev.fpe;

/** How the exact values of two {@link Fpe} numbers stand to each other. */
public enum Ordering {
    LESS,

    /** Both are exact, and the same. */
    EQUAL,

    GREATER,

    /** Their intervals overlap, or an estimate is not reliable. */
    CANNOT_TELL
}
