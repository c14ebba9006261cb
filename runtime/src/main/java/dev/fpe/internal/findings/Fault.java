package dev.fpe.internal.findings;

/** The kind of a finding. */
public enum Fault {
    ILL_CONDITIONED,
    NON_FINITE,
    SUSPECT_COMPARISON,
    SUSPECT_CONVERSION
}
