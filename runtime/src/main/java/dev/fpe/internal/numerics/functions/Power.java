package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.ErrorFree.productError;
import static dev.fpe.internal.numerics.ErrorFree.residual;
import static dev.fpe.internal.numerics.functions.Pairs.lowHalf;
import static dev.fpe.internal.numerics.functions.Pairs.minus;
import static dev.fpe.internal.numerics.functions.Pairs.powerOfTwo;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.rootLow;
import static dev.fpe.internal.numerics.functions.Pairs.safeExponent;
import static dev.fpe.internal.numerics.functions.Pairs.scaledMinus;
import static dev.fpe.internal.numerics.functions.Pairs.sumLow;
import static dev.fpe.internal.numerics.functions.Pairs.withoutNoise;

import jdk.internal.vm.annotation.DontInline;

/** Powers and roots. Many of their results are exact, and those get an error of exactly 0. */
public final class Power {
    /** An exponent is whole if this share of its error covers the distance to a whole number. */
    private static final double WHOLE_TOLERANCE = 0x1p-30;

    /** Beyond this logarithm a power is far out of range, and the low half could overflow. */
    private static final double OUT_OF_RANGE = 0x1p11;

    private Power() {}

    /** As {@code exp(y log x)}, to {@code 2^-101 (1 + |y log x|)}: the last term is the condition number in y. */
    @DontInline
    public static double pow(double x, double ex, double y, double ey, double returned) {
        double base = x + ex;
        if (ey == 0 && (y == 2 || y == 3 || y == 4) && Math.abs(base) < 0x1p255) {
            return repeatedProduct(base, lowHalf(x, ex), (int) y, returned);
        }
        if (base > 0) {
            return powOfPositive(x, ex, y, ey, returned);
        }
        if (base < 0) {
            return powOfNegative(x, ex, y, ey, returned);
        }
        double exponent = y + ey;
        if (exponent < 0) {
            return Double.NaN;
        }
        return (exponent == 0 ? 1 : 0) - returned;
    }

    /** To 2^-102, by one Newton step from {@link Math#cbrt}. */
    public static double cbrt(double x, double ex, double returned) {
        double sum = x + ex;
        if (sum == 0) {
            return 0 - returned;
        }
        if (Double.isInfinite(sum)) {
            return 2 * cbrt(x / 8, ex / 8, returned / 2);
        }
        int exponent = safeExponent(sum) / 3;
        double scale = powerOfTwo(-3 * exponent);
        double cube = sum * scale;
        double root = Math.cbrt(cube);
        double square = root * root;
        double shortfall = residual(cube, square, root) - productError(root, root, square) * root;
        return scaledMinus(root, (shortfall + lowHalf(x, ex) * scale) / (3 * square), exponent, returned);
    }

    /** To 2^-102, as the root of a sum of squares that are scaled to neither overflow nor underflow. */
    public static double hypot(double x, double ex, double y, double ey, double returned) {
        double longer = Math.max(Math.abs(x + ex), Math.abs(y + ey));
        if (Double.isInfinite(longer)) {
            return longer;
        }
        int exponent = safeExponent(longer);
        double scale = powerOfTwo(-exponent);
        double a = (x + ex) * scale;
        double aLow = lowHalf(x, ex) * scale;
        double b = (y + ey) * scale;
        double bLow = lowHalf(y, ey) * scale;
        double square = a * a + b * b;
        double squareLow = sumLow(a * a, productLow(a, aLow, a, aLow), b * b, productLow(b, bLow, b, bLow));
        double difference = scaledMinus(Math.sqrt(square), rootLow(square, squareLow), exponent, returned);
        // A much shorter side adds less than a unit in the last place: that is a true error, however small.
        boolean mayBeExact = ex == 0 && ey == 0 && Math.min(Math.abs(x), Math.abs(y)) >= 0x1p-27 * longer;
        return mayBeExact ? withoutNoise(difference, returned, 0x1p-103) : difference;
    }

    private static double repeatedProduct(double base, double baseLow, int factors, double returned) {
        double power = base;
        double powerLow = baseLow;
        for (int i = 1; i < factors; i++) {
            powerLow = productLow(power, powerLow, base, baseLow);
            power *= base;
        }
        return minus(power, powerLow, returned);
    }

    private static double powOfPositive(double x, double ex, double y, double ey, double returned) {
        double log = Logarithm.approximateLog(x, ex);
        double logLow = Logarithm.log(x, ex, log);
        return Double.isInfinite(y + ey)
                ? expOfProduct(2 * log, 2 * logLow, y / 2, ey / 2, false, returned)
                : expOfProduct(log, logLow, y, ey, ex == 0 && ey == 0, returned);
    }

    private static double expOfProduct(
            double log, double logLow, double y, double ey, boolean exactOperands, double returned) {
        double product = (y + ey) * log;
        if (Math.abs(product) > OUT_OF_RANGE) {
            return Exponential.exp(product, 0, returned);
        }
        double productLow = productLow(y + ey, lowHalf(y, ey), log, logLow);
        double difference = Exponential.exp(product, productLow, returned);
        // A power is 1 only where the product is 0, and that leaves no noise.
        boolean mayBeExact = exactOperands && returned != 1;
        return mayBeExact ? withoutNoise(difference, returned, 0x1p-102 * (1 + Math.abs(product))) : difference;
    }

    private static double powOfNegative(double x, double ex, double y, double ey, double returned) {
        double wholeY = Math.rint(y);
        double wholeEy = Math.rint(ey);
        double fractions = (y - wholeY) + (ey - wholeEy);
        double carry = Math.rint(fractions);
        if (Math.abs(fractions - carry) > WHOLE_TOLERANCE * Math.abs(ey)) {
            return Double.NaN;
        }
        return isOdd(wholeY + carry) == isOdd(wholeEy)
                ? powOfPositive(-x, -ex, wholeY + carry, wholeEy, returned)
                : 0 - powOfPositive(-x, -ex, wholeY + carry, wholeEy, -returned);
    }

    private static boolean isOdd(double whole) {
        return Math.rint(whole / 2) != whole / 2;
    }
}
