package dev.fpe.internal.findings;

/** What the program does about a line's rounding errors, least first. */
public enum Safeguard {
    NONE,
    /** Its result is a residual: it is held against a tolerance, or fed back into the iteration that made it. */
    RESIDUAL,
    /** It holds the result against a bound on the error, so a decision on a lost value is foreseen. */
    BOUNDS,
    /** It is a step of code that takes its errors back, as Kahan's sum and double-double arithmetic do. */
    RECOVERS,
    /** It is such a step, and gives a rounding error or half a number, which mean nothing by themselves. */
    PARTS;

    public boolean compensates() {
        return this == RECOVERS || this == PARTS;
    }
}
