package dev.fpe.internal.findings;

/** Why an operation went wrong. docs/findings.md describes each. */
public enum Cause {
    CANCELLATION,
    ACCUMULATION,
    PROPAGATION,
    CONDITION,
    NARROWING,
    UNDERFLOW,
    OVERFLOW,
    DECLARED,
    COMPENSATION,
    ROUNDING,
    MERGED,
    BINARY,
    NOISE,
    TIE,
    DROPPED,
    RESIDUAL
}
