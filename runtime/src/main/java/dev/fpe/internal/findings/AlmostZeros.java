package dev.fpe.internal.findings;

import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Estimates;
import jdk.internal.vm.annotation.ForceInline;

/** A value that is zero but for the last few roundings of its operands is as right as a number of their size can be. */
final class AlmostZeros {
    private static final double MOST_ROUNDINGS = 64;

    /** Two results of longer computations that share twelve digits agree. */
    private static final double AGREEMENT = 1e-12;

    /** A length is at most this far in size from the component whose square went into it. */
    private static final double SPREAD = 16;

    private AlmostZeros() {}

    /** How a value was lost that has not underflowed. {@code b} is NaN where there is one operand. */
    static Origin.Way wayOf(Site line, double a, double b, double value, double error, int site) {
        double lastPlaces = MOST_ROUNDINGS * (Sites.isSingle(site) ? 0x1p-23 : 0x1p-52) * larger(a, b);
        double size = larger(value, error);
        if (size <= lastPlaces && Estimates.isTrueZero(value, error)) {
            return Origin.Way.ALMOST_ZERO;
        }
        boolean agree = size <= Math.max(lastPlaces, AGREEMENT * larger(a, b));
        return line.takesGap() && agree && isTiny(value, error) ? Origin.Way.GAP : Origin.Way.LOSS;
    }

    /** Whether an operation has made a loss like any other of such a value. */
    @ForceInline
    static boolean hasOutgrown(Origin origin, String operation, double a, double b, double value, double error) {
        if (origin.way() == Origin.Way.GAP) {
            return !isTiny(value, error);
        }
        return origin.way() == Origin.Way.ALMOST_ZERO
                && (!Estimates.isTrueZero(value, error) || isMagnified(origin, operation, a, b, value));
    }

    /** Below EPS / RTHD, which the paper's relative error (4.2) takes for the scale of zero. */
    private static boolean isTiny(double value, double error) {
        return larger(value, error) < Settings.EEZ;
    }

    /** A sum or a product only changes the unit. A root that undoes a square magnifies nothing either. */
    private static boolean isMagnified(Origin origin, String operation, double a, double b, double value) {
        double size = Math.abs(value);
        return switch (operation) {
            case "add", "subtract", "multiply", "fma", "sum", "average", "scalb", "toDegrees" -> false;
            case "divide" -> Math.abs(b) < 0.5;
            case "sqrt", "cbrt" -> size > SPREAD * origin.latestSize() || SPREAD * size < origin.latestSize();
            default -> size > 2 * larger(a, b);
        };
    }

    private static double larger(double a, double b) {
        return Math.abs(b) > Math.abs(a) ? Math.abs(b) : Math.abs(a);
    }
}
