package dev.fpe.internal.findings;

/** What a line's own method does about its rounding errors, least first. */
public enum Care {
    NONE,
    /** It holds the result against a bound on the error, so a decision on a lost value is foreseen. */
    BOUNDS,
    /** It takes the error back, as Kahan's sum and double-double arithmetic do, so lost values are its material. */
    RECOVERS
}
