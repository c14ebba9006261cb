package dev.fpe.internal.findings;

import dev.fpe.internal.numerics.Estimates;
import dev.fpe.terms.Level;
import org.jspecify.annotations.Nullable;

/**
 * Orders the occurrences of a finding: by level, then by whether the value left, then by the power of two of its relative
 * error, so that a slow drift seldom makes a new worst.
 */
final class Ranks {
    private static final int WORST = 100;
    private static final int LEFT = 2 * WORST + 2;
    private static final int LEVEL = 2 * LEFT;

    private Ranks() {}

    static int of(@Nullable Level level) {
        return level == null ? 0 : LEVEL * (1 + level.ordinal());
    }

    static int ofBirth(@Nullable Level level, double value, double shadow) {
        int exponent = Estimates.isTrueZero(value, shadow) ? -WORST : Math.getExponent(shadow / value);
        return of(level) + WORST + Math.max(-WORST, Math.min(WORST, exponent));
    }

    static int ofExit(Level level, double value, double shadow) {
        return ofBirth(level, value, shadow) + LEFT;
    }
}
