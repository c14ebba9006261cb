package dev.fpe.internal.interpreting.rules;

import dev.fpe.internal.numerics.Estimates;
import dev.fpe.terms.Cause;
import dev.fpe.terms.Level;
import org.jspecify.annotations.Nullable;

/** The level and cause of a close comparison. The first rule that fits decides, and without one there is no finding. */
enum ComparisonRule {
    /** Exact arithmetic has no value for an operand. */
    NO_EXACT_OPERAND(Level.NOTE, Cause.ROUNDING) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return it.lacksExactOperand();
        }

        @Override
        String otherOutcome(Comparison it) {
            return "no answer";
        }
    },

    /** Different whole numbers, or quotients of them, became one value. */
    MERGED_NUMBERS(Level.WARNING, Cause.MERGED) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return it.differsFrom(it.exactOrder()) && it.mergesNumbers();
        }

        @Override
        String otherOutcome(Comparison it) {
            return Comparison.nameOf(it.exactOrder());
        }
    },

    /** A loop passes over a zero that has underflowed, or ends at it. */
    UNDERFLOW_SKIPPED(Level.NOTE, Cause.UNDERFLOW) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return flipped && it.testsForUnderflow() && it.skipsZero();
        }
    },

    /** The program asks whether a value that has underflowed is zero. */
    UNDERFLOW_TESTED(Level.WARNING, Cause.UNDERFLOW) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return flipped && it.testsForUnderflow();
        }
    },

    /** A value meets a copy of itself whose error was dropped on the way. */
    DROPPED_ERROR(Level.NOTE, Cause.DROPPED) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return flipped && it.isWithOwnCopy();
        }
    },

    /** Both branches give the same value, as in a minimum or a clamp. */
    TIE(Level.NOTE, Cause.TIE) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return flipped && it.isHarmlessTie();
        }
    },

    /** A residual is at a tolerance far wider than its error. */
    RESIDUAL_AT_TOLERANCE(Level.NOTE, Cause.RESIDUAL) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return flipped && it.isOfResidual();
        }
    },

    /** The best values take the other branch. */
    DECIDED_BY_ROUNDING(Level.WARNING, Cause.ROUNDING) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return flipped;
        }

        @Override
        Cause cause(Comparison it) {
            return it.cause();
        }
    },

    /** The exact values take the other branch, but they round to one number. */
    EXACTLY_OTHERWISE(Level.NOTE, Cause.ROUNDING) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return it.differsFrom(it.exactOrder());
        }

        @Override
        String otherOutcome(Comparison it) {
            return Comparison.nameOf(it.exactOrder());
        }
    },

    /** The operands are within their errors of being equal (§10). */
    PERHAPS_EQUAL(Level.NOTE, Cause.ROUNDING) {
        @Override
        boolean fits(Comparison it, boolean flipped) {
            return it.differsFrom(0) && Estimates.overlap(it.a(), it.ea(), it.b(), it.eb());
        }

        @Override
        String otherOutcome(Comparison it) {
            return Comparison.nameOf(0);
        }
    };

    private static final ComparisonRule[] IN_ORDER = values();

    private final Level level;
    private final Cause cause;

    ComparisonRule(Level level, Cause cause) {
        this.level = level;
        this.cause = cause;
    }

    static @Nullable ComparisonRule firstFor(Comparison comparison) {
        boolean flipped = comparison.differsFrom(comparison.bestOrder());
        for (ComparisonRule rule : IN_ORDER) {
            if (rule.fits(comparison, flipped)) {
                return rule;
            }
        }
        return null;
    }

    /** Takes whether the best values go the other way. */
    abstract boolean fits(Comparison it, boolean flipped);

    Level level() {
        return level;
    }

    Cause cause(Comparison it) {
        return cause;
    }

    /** What exact arithmetic gives, or may give. */
    String otherOutcome(Comparison it) {
        return Comparison.nameOf(it.bestOrder());
    }

    /** Whether the program now knows that its operands are out of range. */
    boolean countsAsTest() {
        return this == UNDERFLOW_SKIPPED || this == UNDERFLOW_TESTED;
    }
}
