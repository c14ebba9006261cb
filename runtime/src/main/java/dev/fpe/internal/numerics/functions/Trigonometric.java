package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Pairs.lowHalf;
import static dev.fpe.internal.numerics.functions.Pairs.minus;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.quotientLow;
import static dev.fpe.internal.numerics.functions.Pairs.remainder;
import static dev.fpe.internal.numerics.functions.Pairs.remainderLow;

import jdk.internal.vm.annotation.DontInline;

/**
 * The circular functions to 2^-101 (the tangent to 2^-100), and conversions of angles to 2^-104. An angle is reduced by
 * Cody and Waite's method where that leaves enough digits, and by {@link PayneHanek} elsewhere.
 */
public final class Trigonometric {
    static final double PI_LOW = 0x1.1a62633145c07p-53;
    static final double PI_TAIL = -0x1.f1976b7ed8fbcp-109;

    private static final double RADIANS_PER_DEGREE = 0x1.1df46a2529d39p-6;
    private static final double RADIANS_PER_DEGREE_LOW = 0x1.5c1d8becdd291p-62;
    private static final double DEGREES_PER_RADIAN = 0x1.ca5dc1a63c1f8p5;
    private static final double DEGREES_PER_RADIAN_LOW = -0x1.1e7ab456405f9p-49;

    /** Below this, a count of steps fits an {@code int}. */
    private static final double MODERATE_ANGLE = 0x1p23;

    private Trigonometric() {}

    public static double sin(double x, double ex, double returned) {
        return shiftedSine(x, ex, 0, returned);
    }

    public static double cos(double x, double ex, double returned) {
        return shiftedSine(x, ex, Sine.QUARTER_TURN, returned);
    }

    public static double tan(double x, double ex, double returned) {
        double sin = sin(x, ex, 0);
        double cos = cos(x, ex, 0);
        return minus(sin / cos, quotientLow(sin, sin(x, ex, sin), cos, cos(x, ex, cos)), returned);
    }

    public static double toRadians(double x, double ex, double returned) {
        return converted(x, ex, RADIANS_PER_DEGREE, RADIANS_PER_DEGREE_LOW, returned);
    }

    public static double toDegrees(double x, double ex, double returned) {
        return converted(x, ex, DEGREES_PER_RADIAN, DEGREES_PER_RADIAN_LOW, returned);
    }

    @DontInline
    private static double shiftedSine(double x, double ex, int phase, double returned) {
        double angle = x + ex;
        if (Math.abs(angle) < MODERATE_ANGLE) {
            double angleLow = lowHalf(x, ex);
            double n = Math.rint(angle * (1 / Sine.STEP));
            double r = remainder(angle, angleLow, n, Sine.STEP, Sine.STEP_LOW);
            int steps = (int) n + phase;
            // The remainder is off by 2^-157 of the angle, which matters only where it is the whole result.
            if (Math.abs(r) >= 0x1p-52 * Math.abs(angle) || steps % Sine.HALF_TURN != 0) {
                double rLow = remainderLow(angle, angleLow, n, Sine.STEP, Sine.STEP_LOW, Sine.STEP_TAIL);
                return Sine.of(steps, r, rLow, returned);
            }
        }
        return PayneHanek.sine(x, ex, phase, returned);
    }

    private static double converted(double x, double ex, double unit, double unitLow, double returned) {
        double sum = x + ex;
        if (Double.isInfinite(sum) && unit < 1) {
            return converted(x / 2, ex / 2, 2 * unit, 2 * unitLow, returned);
        }
        double product = sum * unit;
        if (Double.isInfinite(product)) {
            return product;
        }
        return minus(product, productLow(sum, lowHalf(x, ex), unit, unitLow), returned);
    }
}
