package dev.fpe.internal.findings;

/**
 * One execution of an operation on {@code a + ea} and {@code b + eb}.
 *
 * @param single whether it was in {@code float}
 * @param b NaN for an operation with one operand
 * @param value the result; for a comparison, the sign of {@code a - b}
 * @param estimate what exact arithmetic gives in its place; NaN if that has no finite estimate
 */
public record Occurrence(
        String operation,
        Cause cause,
        boolean single,
        double a,
        double ea,
        double b,
        double eb,
        double value,
        double estimate) {}
