package dev.fpe.terms;

/** What went wrong. */
public enum Kind implements Term {
    ILL_CONDITIONED,
    NON_FINITE,
    SUSPECT_COMPARISON,
    SUSPECT_CONVERSION
}
