package dev.fpe.internal.findings;

import dev.fpe.internal.arithmetic.Estimates;

/**
 * Orders the occurrences of a finding: by level, then by whether the value left, then by the power of two of its relative
 * error, so that a slow drift seldom makes a new worst.
 */
final class Ranks {
    private static final int WORST = 100;
    private static final int LEFT = 2 * WORST + 2;
    private static final int LEVEL = 2 * LEFT;

    private Ranks() {}

    static int of(Severity level) {
        return LEVEL * level.ordinal();
    }

    static int ofBirth(Severity level, double value, double shadow) {
        int exponent = Estimates.isTrueZero(value, shadow) ? -WORST : Math.getExponent(shadow / value);
        return of(level) + WORST + Math.max(-WORST, Math.min(WORST, exponent));
    }

    static int ofExit(Severity level, double value, double shadow) {
        return ofBirth(level, value, shadow) + LEFT;
    }
}
