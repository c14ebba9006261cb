package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.ErrorFree.multiplyAdd;
import static dev.fpe.internal.numerics.ErrorFree.orderedSumError;
import static dev.fpe.internal.numerics.ErrorFree.productError;
import static dev.fpe.internal.numerics.ErrorFree.residual;
import static dev.fpe.internal.numerics.ErrorFree.sumError;

import jdk.internal.vm.annotation.ForceInline;

/**
 * Double-double arithmetic on pairs {@code a + aLow} held in two variables. The caller does the plain operation on the
 * high halves, and a method here gives the low half that goes with it. Results are not renormalised, which keeps the
 * two chains of dependent instructions apart. Each operation is good to a few times 2^-106 of its largest term.
 */
final class Pairs {
    /** Powers of two up to this exponent, and their reciprocals, are comfortably normal. */
    static final int SAFE_EXPONENT = 1000;

    private Pairs() {}

    /** The exact rounding error of a finite {@code a + b}. Unlike TwoSum, it cannot overflow. */
    @ForceInline
    static double lowHalf(double a, double b) {
        return Math.abs(a) >= Math.abs(b) ? orderedSumError(a, b, a + b) : orderedSumError(b, a, a + b);
    }

    @ForceInline
    static double sumLow(double a, double aLow, double b, double bLow) {
        return sumError(a, b, a + b) + (aLow + bLow);
    }

    /** Needs {@code |a| >= |b|} or {@code a == 0}. */
    @ForceInline
    static double orderedSumLow(double a, double aLow, double b, double bLow) {
        return orderedSumError(a, b, a + b) + (aLow + bLow);
    }

    @ForceInline
    static double productLow(double a, double aLow, double b, double bLow) {
        return multiplyAdd(a, bLow, multiplyAdd(aLow, b, productError(a, b, a * b)));
    }

    @ForceInline
    static double quotientLow(double a, double aLow, double b, double bLow) {
        double quotient = a / b;
        return multiplyAdd(-quotient, bLow, residual(a, quotient, b) + aLow) / b;
    }

    /** The low half of {@code 1.0 / n}. */
    static double reciprocalLow(double n) {
        return quotientLow(1, 0, n, 0);
    }

    @ForceInline
    static double rootLow(double a, double aLow) {
        double root = Math.sqrt(a);
        return root == 0 ? 0 : (residual(a, root, root) + aLow) / (2 * root);
    }

    /** The low half of {@code c + z * p}, one step of Horner's rule. Needs {@code |c| >= |z * p|} or {@code c == 0}. */
    @ForceInline
    static double hornerLow(double c, double cLow, double z, double zLow, double p, double pLow) {
        // What the sum gained is exact, so one residual covers the rounding of both the product and the sum.
        double gained = (c + z * p) - c;
        return multiplyAdd(z, pLow, multiplyAdd(zLow, p, cLow - residual(gained, z, p)));
    }

    /** {@code x - n * step} by Cody and Waite's method, where the whole number {@code n} is nearest to the quotient. */
    @ForceInline
    static double remainder(double x, double xLow, double n, double step, double stepLow) {
        return residual(x, n, step) + (xLow - n * stepLow);
    }

    /** With a step in three parts, the remainder is good to 2^-106 of itself plus 2^-157 of {@code x}. */
    @ForceInline
    static double remainderLow(double x, double xLow, double n, double step, double stepLow, double stepTail) {
        double lead = residual(x, n, step);
        double excess = n * stepLow;
        double rest = xLow - excess;
        double restLow = sumError(xLow, -excess, rest) - multiplyAdd(n, stepTail, productError(n, stepLow, excess));
        return sumError(lead, rest, lead + rest) + restLow;
    }

    /** {@code (a + aLow) - returned}. The first subtraction is exact whenever it cancels. */
    @ForceInline
    static double minus(double a, double aLow, double returned) {
        return (a - returned) + aLow;
    }

    /** {@code (a + aLow) * 2^exponent - returned} for a moderate {@code a}, or an infinity if the product overflows. */
    @ForceInline
    static double scaledMinus(double a, double aLow, int exponent, double returned) {
        if (Math.abs(exponent) < SAFE_EXPONENT) {
            double scale = powerOfTwo(exponent);
            return minus(a * scale, aLow * scale, returned);
        }
        return extremeMinus(a, aLow, exponent, returned);
    }

    private static double extremeMinus(double a, double aLow, int exponent, double returned) {
        double value = Math.scalb(a + aLow, exponent);
        return Double.isInfinite(value) ? value : minus(value, Math.scalb(lowHalf(a, aLow), exponent), returned);
    }

    /** For the exponent of a normal number. */
    @ForceInline
    static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }

    /** An exponent whose removal leaves a non-zero {@code a} between 2^-74 and 2^24. */
    @ForceInline
    static int safeExponent(double a) {
        return Math.max(-SAFE_EXPONENT, Math.min(SAFE_EXPONENT, Math.getExponent(a)));
    }

    /** Zero for a difference that is within the method's own error, so that exact results come out as exact. */
    @ForceInline
    static double withoutNoise(double difference, double returned, double relativeNoise) {
        return Math.abs(difference) <= relativeNoise * Math.abs(returned) ? 0 : difference;
    }
}
