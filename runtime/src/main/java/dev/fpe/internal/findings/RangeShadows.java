package dev.fpe.internal.findings;

import dev.fpe.internal.numerics.Estimates;
import dev.fpe.internal.numerics.Wide;
import jdk.internal.vm.annotation.ForceInline;

/**
 * The shadow of a value that has overflowed, underflowed or become NaN by rounding. No error can lead from such a value
 * to the exact one, so its shadow is a NaN that holds the exact value itself, and its origin. Being a NaN, it sends every
 * operation down the slow branch, and negating it negates the exact value.
 *
 * <p>Below the quiet bit are 11 bits of origin, 18 of exponent and 22 of fraction.
 */
public final class RangeShadows {
    /** The share of an exact value that may be noise, after some operations. */
    public static final double RESOLUTION = 0x1p-18;

    static final int ORIGIN_BITS = 11;
    private static final int EXPONENT_BITS = 18;
    private static final int FRACTION_BITS = 22;
    private static final int DROPPED_BITS = 52 - FRACTION_BITS;
    private static final long QUIET_NAN = 0x7ff8_0000_0000_0000L;

    /** The exponents from here up to {@link #HUGE} are biased ones. */
    private static final int TINY = 2;

    private static final int UNKNOWN = 0;
    private static final int ZERO = 1;
    private static final int HUGE = (1 << EXPONENT_BITS) - 1;
    private static final int BIAS = 1 << (EXPONENT_BITS - 1);

    private RangeShadows() {}

    @ForceInline
    public static boolean isRange(double shadow) {
        return Double.isNaN(shadow);
    }

    /** The exact value behind a shadow of either kind. */
    @ForceInline
    public static Wide exact(double value, double shadow) {
        double x;
        long scale;
        int exponent = (int) (Double.doubleToRawLongBits(shadow) >>> FRACTION_BITS) & HUGE;
        if (isRange(shadow)) {
            long fraction = Double.doubleToRawLongBits(shadow) & ((1 << FRACTION_BITS) - 1);
            x = exponent == ZERO ? 0 : Math.copySign(1 + (double) fraction / (1 << FRACTION_BITS), shadow);
            scale = exponent == TINY ? -Wide.FAR : exponent == HUGE ? Wide.FAR : exponent - BIAS;
        } else {
            double best = shadow == 0 ? value : Estimates.bestIfDefined(value, shadow);
            // The halves of a sum that overflows still fit.
            x = Double.isInfinite(best) ? value / 2 + shadow / 2 : best;
            scale = Double.isInfinite(best) ? 1 : 0;
        }
        return Wide.of(x, scale, isRange(shadow) && exponent == UNKNOWN);
    }

    /** An exact sum. Nothing is known of what is left where terms from range shadows cancel. */
    @ForceInline
    public static Wide sum(Wide a, Wide b, boolean rough) {
        Wide sum = a.plus(b);
        return Wide.of(sum.fraction(), sum.exponent(), sum.isUnknown() || (rough && sum.isBelow(RESOLUTION, a)));
    }

    /** The exact value must be real. Number 0 names no origin. */
    public static double of(Wide exact, int originNumber) {
        long bits = Double.doubleToRawLongBits(exact.fraction());
        long size = exact.isUnknown() ? UNKNOWN : ZERO << FRACTION_BITS;
        if (Math.abs(exact.fraction()) >= 1) {
            long fraction = ((bits & ((1L << 52) - 1)) + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS;
            // Rounding up into the exponent would put the largest double beyond its own range.
            size = ((exact.exponent() + BIAS) << FRACTION_BITS) + Math.min(fraction, (1 << FRACTION_BITS) - 1);
            size = size < (TINY + 1L) << FRACTION_BITS ? (long) TINY << FRACTION_BITS : size;
            size = Math.min(size, (long) HUGE << FRACTION_BITS);
        }
        long origin = (long) originNumber << (EXPONENT_BITS + FRACTION_BITS);
        return Double.longBitsToDouble((bits & Long.MIN_VALUE) | QUIET_NAN | origin | size);
    }

    public static int originNumber(double shadow) {
        return (int) (Double.doubleToRawLongBits(shadow) >>> (EXPONENT_BITS + FRACTION_BITS))
                & ((1 << ORIGIN_BITS) - 1);
    }
}
