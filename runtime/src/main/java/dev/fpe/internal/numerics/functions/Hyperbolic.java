package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Pairs.lowHalf;
import static dev.fpe.internal.numerics.functions.Pairs.minus;
import static dev.fpe.internal.numerics.functions.Pairs.orderedSumLow;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.quotientLow;
import static dev.fpe.internal.numerics.functions.Pairs.rootLow;
import static dev.fpe.internal.numerics.functions.Pairs.sumLow;

/**
 * The hyperbolic functions and their inverses to 2^-100. Each is written in {@code expm1} or {@code log1p} of a
 * positive argument, in a form whose terms all have one sign.
 */
public final class Hyperbolic {
    /** Beyond this, {@code e^-x} is below 2^-115 of {@code e^x}. */
    private static final double LOPSIDED = 40;

    /** Beyond this, 1 is below 2^-120 of {@code x^2}. */
    private static final double HUGE = 0x1p60;

    /** Lifts a tiny radicand, so that its root keeps a low half. */
    private static final double LIFT = 0x1p100;

    private Hyperbolic() {}

    public static double sinh(double x, double ex, double returned) {
        if (x + ex < 0) {
            return 0 - sinh(-x, -ex, -returned);
        }
        if (x + ex > LOPSIDED) {
            return Exponential.scaledExp(x, ex, -1, returned);
        }
        // With g = e^x - 1, 2 sinh x = g + g / (g + 1).
        double g = Exponential.expm1(x, ex, 0);
        double gLow = Exponential.expm1(x, ex, g);
        double ratio = g / (g + 1);
        double ratioLow = quotientLow(g, gLow, g + 1, sumLow(g, gLow, 1, 0));
        return minus((g + ratio) / 2, orderedSumLow(g, gLow, ratio, ratioLow) / 2, returned);
    }

    public static double cosh(double x, double ex, double returned) {
        if (x + ex < 0) {
            return cosh(-x, -ex, returned);
        }
        if (x + ex > LOPSIDED) {
            return Exponential.scaledExp(x, ex, -1, returned);
        }
        // With g = e^x - 1, 2 (cosh x - 1) = g^2 / (g + 1).
        double g = Exponential.expm1(x, ex, 0);
        double gLow = Exponential.expm1(x, ex, g);
        double excess = g * g / (g + 1) / 2;
        double excessLow = quotientLow(g * g, productLow(g, gLow, g, gLow), g + 1, sumLow(g, gLow, 1, 0)) / 2;
        return minus(1 + excess, sumLow(1, 0, excess, excessLow), returned);
    }

    public static double tanh(double x, double ex, double returned) {
        double sum = x + ex;
        if (sum < 0) {
            return 0 - tanh(-x, -ex, -returned);
        }
        if (sum > LOPSIDED) {
            return minus(1, -2 * Math.exp(-2 * sum), returned);
        }
        // With g = e^2x - 1, tanh x = g / (g + 2).
        double low = lowHalf(x, ex);
        double g = Exponential.expm1(2 * sum, 2 * low, 0);
        double gLow = Exponential.expm1(2 * sum, 2 * low, g);
        return minus(g / (g + 2), quotientLow(g, gLow, g + 2, sumLow(g, gLow, 2, 0)), returned);
    }

    public static double asinh(double x, double ex, double returned) {
        double sum = x + ex;
        if (sum < 0) {
            return 0 - asinh(-x, -ex, -returned);
        }
        if (sum > HUGE) {
            return Logarithm.logOfScaled(x, ex, 1, returned);
        }
        // asinh x = log1p(x + x^2 / (1 + sqrt(1 + x^2)))
        double low = lowHalf(x, ex);
        double square = sum * sum;
        double squareLow = productLow(sum, low, sum, low);
        double root = Math.sqrt(1 + square);
        double rootLow = rootLow(1 + square, sumLow(1, 0, square, squareLow));
        double excess = square / (1 + root);
        double excessLow = quotientLow(square, squareLow, 1 + root, sumLow(1, 0, root, rootLow));
        return Logarithm.log1p(sum + excess, sumLow(sum, low, excess, excessLow), returned);
    }

    public static double acosh(double x, double ex, double returned) {
        double sum = x + ex;
        if (sum > HUGE) {
            return Logarithm.logOfScaled(x, ex, 1, returned);
        }
        // With d = x - 1, acosh x = log1p(d + sqrt(d (x + 1))).
        double low = lowHalf(x, ex);
        double d = (sum - 1) + low;
        if (!(d >= 0)) {
            return Double.NaN;
        }
        double dLow = sumLow(sum - 1, lowHalf(sum, -1), low, 0);
        double above = LIFT * LIFT * (sum + 1);
        double aboveLow = LIFT * LIFT * orderedSumLow(sum, low, 1, 0);
        double root = Math.sqrt(d * above) / LIFT;
        double rootLow = rootLow(d * above, productLow(d, dLow, above, aboveLow)) / LIFT;
        return Logarithm.log1p(d + root, sumLow(d, dLow, root, rootLow), returned);
    }

    public static double atanh(double x, double ex, double returned) {
        double sum = x + ex;
        if (sum < 0) {
            return 0 - atanh(-x, -ex, -returned);
        }
        // With d = 1 - x, 2 atanh x = log1p(2x / d).
        double low = lowHalf(x, ex);
        double d = (1 - sum) - low;
        if (!(d > 0)) {
            return Double.NaN;
        }
        double dLow = sumLow(1 - sum, lowHalf(1, -sum), -low, 0);
        if (d < 0x1p-120) {
            // The quotient could overflow, and x is as good as 1.
            double log = Logarithm.logOfScaled(d, dLow, -1, 0);
            return minus(-log / 2, -Logarithm.logOfScaled(d, dLow, -1, log) / 2, returned);
        }
        double ratio = 2 * sum / d;
        double ratioLow = quotientLow(2 * sum, 2 * low, d, dLow);
        double log = Logarithm.log1p(ratio, ratioLow, 0);
        return minus(log / 2, Logarithm.log1p(ratio, ratioLow, log) / 2, returned);
    }
}
