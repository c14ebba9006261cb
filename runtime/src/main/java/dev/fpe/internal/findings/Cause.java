package dev.fpe.internal.findings;

/** Why an operation went wrong. */
public enum Cause {
    CANCELLATION,
    ACCUMULATION,
    CONDITION,
    NARROWING,
    UNDERFLOW,
    OVERFLOW,
    DECLARED,
    COMPENSATION,
    ROUNDING
}
