package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Pairs.orderedSumLow;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;

import java.math.BigInteger;

/**
 * Payne and Hanek's reduction, for angles that are huge or very near a zero of the sine. Each part of the angle is
 * multiplied by only those bits of {@code 1 / (2 pi)} that reach the fraction of a turn, which is good to 2^-258.
 */
final class PayneHanek {
    /** A digit of this size is exact in a {@code double}. */
    private static final int DIGIT_BITS = 52;

    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
    private static final int FRACTION_BITS = 6 * DIGIT_BITS;

    /** The leading digit gives up the bits that count whole steps. */
    private static final int LEADING_BITS = DIGIT_BITS - Sine.STEP_BITS;

    /** The digits of {@code 1 / (2 pi)}, from its integer part to the last that the largest exponent reaches. */
    private static final long[] DIGITS = digits((Double.MAX_EXPONENT + FRACTION_BITS) / DIGIT_BITS + 1);

    private PayneHanek() {}

    /** {@code sin(x + ex + phase * Sine.STEP) - returned}. */
    static double sine(double x, double ex, int phase, double returned) {
        long xSignificand = significand(x);
        long exSignificand = significand(ex);
        double fraction = 0;
        double fractionLow = 0;
        long carry = 0;
        for (int place = FRACTION_BITS; place > 0; place -= DIGIT_BITS) {
            long xDigit = digitEndingAt(place + Math.getExponent(x) - 52);
            long exDigit = digitEndingAt(place + Math.getExponent(ex) - 52);
            long column = carry + (xSignificand * xDigit & DIGIT_MASK) + (exSignificand * exDigit & DIGIT_MASK);
            // Signed digits make a fraction just short of a whole step begin with zeros, so nothing cancels.
            int width = place == DIGIT_BITS ? LEADING_BITS : DIGIT_BITS;
            long digit = column << (Long.SIZE - width) >> (Long.SIZE - width);
            carry = (column - digit) >> width;
            if (place > DIGIT_BITS) {
                carry += upperDigit(xSignificand, xDigit) + upperDigit(exSignificand, exDigit);
            }
            double unit = Pairs.powerOfTwo(-width);
            fractionLow = orderedSumLow((double) digit, 0, fraction, fractionLow) * unit;
            fraction = ((double) digit + fraction) * unit;
        }
        double rLow = productLow(fraction, fractionLow, Sine.STEP, Sine.STEP_LOW);
        return Sine.of((int) carry + phase, fraction * Sine.STEP, rLow, returned);
    }

    /** Wrong for zero and subnormal numbers, which meet only the zeros before the binary point. */
    private static long significand(double x) {
        long magnitude = (Double.doubleToRawLongBits(x) & DIGIT_MASK) | (1L << 52);
        return x < 0 ? -magnitude : magnitude;
    }

    private static long upperDigit(long a, long b) {
        return (Math.multiplyHigh(a, b) << (Long.SIZE - DIGIT_BITS)) | ((a * b) >>> DIGIT_BITS);
    }

    /** The digit's worth of bits of {@code 1 / (2 pi)} that ends so many places after the binary point. */
    private static long digitEndingAt(int place) {
        if (place <= 0) {
            return 0;
        }
        int index = place / DIGIT_BITS;
        int shift = place % DIGIT_BITS;
        return ((DIGITS[index] << shift) | (DIGITS[index + 1] >>> (DIGIT_BITS - shift))) & DIGIT_MASK;
    }

    /** By Machin's formula, {@code 2 pi = 32 atan(1/5) - 8 atan(1/239)}, in fixed point with a guard digit. */
    private static long[] digits(int count) {
        int bits = count * DIGIT_BITS;
        BigInteger turn = arccotangent(5, bits + 5).subtract(arccotangent(239, bits + 3));
        BigInteger reciprocal = BigInteger.ONE.shiftLeft(2 * bits).divide(turn);
        long[] digits = new long[count];
        for (int i = 0; i < count; i++) {
            digits[i] = reciprocal.shiftRight(bits - i * DIGIT_BITS).longValue() & DIGIT_MASK;
        }
        return digits;
    }

    /** {@code atan(1/n) * 2^bits} by Gregory's series, summed as one exact fraction to spare long divisions. */
    private static BigInteger arccotangent(int n, int bits) {
        int terms = (int) (bits / (2 * Math.log(n) / Math.log(2))) + 1;
        BigInteger top = BigInteger.ZERO;
        BigInteger bottom = BigInteger.ONE;
        for (long odd = 2L * terms + 1; odd > 0; odd -= 2) {
            // top / bottom becomes (1/odd - top / bottom) / n^2.
            top = bottom.subtract(top.multiply(BigInteger.valueOf(odd)));
            bottom = bottom.multiply(BigInteger.valueOf(odd * n * n));
        }
        return top.multiply(BigInteger.valueOf(n)).shiftLeft(bits).divide(bottom);
    }
}
