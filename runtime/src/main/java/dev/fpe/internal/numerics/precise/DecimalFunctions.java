package dev.fpe.internal.numerics.precise;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Elementary functions to any number of digits, which the JDK lacks. Each reduces its argument and sums a Taylor series
 * with guard digits, and is good to {@code 10^-(digits + 5)} of its result; the sine and cosine, of 1.
 */
public final class DecimalFunctions {
    /** Covers the 12 digits that 37 squarings cost the largest exponential, and a million roundings of a series. */
    private static final int GUARD_DIGITS = 25;

    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final BigDecimal SMALL = new BigDecimal("0.01");

    /** The longest so far. A race only repeats the work. */
    private static volatile BigDecimal knownPi = new BigDecimal("3.14");

    private final Runnable checkpoint;

    /** The checkpoint runs in every round of a loop, and can end the work by throwing. */
    public DecimalFunctions(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** The least {@code n} with {@code |x| < 10^n}, for an {@code x} that is not zero. */
    public static int magnitude(BigDecimal x) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, (long) x.precision() - x.scale()));
    }

    public BigDecimal pi(int digits) {
        BigDecimal pi = knownPi;
        if (pi.precision() < digits + GUARD_DIGITS) {
            pi = atan(ONE, digits + GUARD_DIGITS).multiply(BigDecimal.valueOf(4), working(digits));
            knownPi = pi;
        }
        return pi.round(working(digits));
    }

    /** Newton's iteration, which doubles the digits that are right at each step. */
    public BigDecimal sqrt(BigDecimal x, int digits) {
        int half = magnitude(x) / 2;
        BigDecimal scaled = x.scaleByPowerOfTen(-2 * half);
        BigDecimal root =
                BigDecimal.valueOf(Math.sqrt(scaled.round(MathContext.DECIMAL64).doubleValue()));
        for (int right = 14; right < digits + GUARD_DIGITS; ) {
            checkpoint.run();
            right = Math.min(2 * right, digits + GUARD_DIGITS);
            MathContext context = new MathContext(right + 3);
            root = root.add(scaled.divide(root, context), context).multiply(HALF, context);
        }
        return root.scaleByPowerOfTen(half);
    }

    public BigDecimal exp(BigDecimal x, int digits) {
        MathContext context = working(digits);
        int halvings = 0;
        BigDecimal reduced = x;
        for (; reduced.abs().compareTo(SMALL) > 0; halvings++) {
            checkpoint.run();
            reduced = reduced.multiply(HALF, context);
        }
        BigDecimal power = factorialSeries(ONE, 0, reduced, 1, context);
        for (int i = 0; i < halvings; i++) {
            checkpoint.run();
            power = power.multiply(power, context);
        }
        return power;
    }

    /** {@code log x = 2^(k + 1) atanh((m - 1) / (m + 1))}, where k square roots bring x to an m near 1. */
    public BigDecimal log(BigDecimal x, int digits) {
        MathContext context = working(digits);
        BigDecimal factor = TWO;
        BigDecimal reduced = x;
        while (reduced.subtract(ONE, context).abs().compareTo(SMALL) > 0) {
            checkpoint.run();
            reduced = sqrt(reduced, digits);
            factor = factor.multiply(TWO);
        }
        BigDecimal z = reduced.subtract(ONE, context).divide(reduced.add(ONE, context), context);
        return oddSeries(z, z.multiply(z, context), context).multiply(factor, context);
    }

    /** Halves the angle by {@code atan x = 2 atan(x / (1 + sqrt(1 + x^2)))}. */
    public BigDecimal atan(BigDecimal x, int digits) {
        MathContext context = working(digits);
        BigDecimal factor = ONE;
        BigDecimal z = x;
        while (z.abs().compareTo(SMALL) > 0) {
            checkpoint.run();
            z = z.divide(ONE.add(sqrt(ONE.add(z.multiply(z, context), context), digits), context), context);
            factor = factor.multiply(TWO);
        }
        return oddSeries(z, z.multiply(z, context).negate(), context).multiply(factor, context);
    }

    public BigDecimal sin(BigDecimal x, int digits) {
        BigDecimal angle = withinHalfTurn(x, digits);
        return factorialSeries(angle, 1, angle.multiply(angle, working(digits)).negate(), 2, working(digits));
    }

    public BigDecimal cos(BigDecimal x, int digits) {
        BigDecimal angle = withinHalfTurn(x, digits);
        return factorialSeries(ONE, 0, angle.multiply(angle, working(digits)).negate(), 2, working(digits));
    }

    private BigDecimal withinHalfTurn(BigDecimal x, int digits) {
        if (x.abs().compareTo(TWO) <= 0) {
            return x;
        }
        BigDecimal turn = pi(digits + magnitude(x)).multiply(TWO);
        return x.subtract(x.divide(turn, 0, RoundingMode.HALF_EVEN).multiply(turn), working(digits));
    }

    /** Sums from a first term of this degree. Each later one has another factor, and a factorial longer by the step. */
    private BigDecimal factorialSeries(
            BigDecimal first, int firstDegree, BigDecimal factor, int step, MathContext context) {
        // Binary fixed point, since rounding a BigDecimal costs a division.
        int bits = context.getPrecision() * 10 / 3 + Byte.SIZE;
        BigInteger term = BigInteger.ONE.shiftLeft(bits);
        BigDecimal unit = new BigDecimal(term);
        BigInteger scaledFactor =
                counts(factor, ONE, context) ? factor.multiply(unit).toBigInteger() : BigInteger.ZERO;
        BigInteger sum = term;
        for (long degree = (long) firstDegree + step; term.bitLength() > 0; degree += step) {
            checkpoint.run();
            term = term.multiply(scaledFactor)
                    .shiftRight(bits)
                    .divide(BigInteger.valueOf(step == 1 ? degree : degree * (degree - 1)));
            sum = sum.add(term);
        }
        return first.multiply(new BigDecimal(sum)).divide(unit, context);
    }

    /** {@code z + z * factor / 3 + z * factor^2 / 5} and so on. */
    private BigDecimal oddSeries(BigDecimal z, BigDecimal factor, MathContext context) {
        BigDecimal sum = z;
        BigDecimal power = z;
        for (long degree = 3; counts(power, z, context); degree += 2) {
            checkpoint.run();
            power = power.multiply(factor, context);
            sum = sum.add(power.divide(BigDecimal.valueOf(degree), context), context);
        }
        return sum;
    }

    private static boolean counts(BigDecimal term, BigDecimal first, MathContext context) {
        return term.signum() != 0 && magnitude(term) > magnitude(first) - context.getPrecision();
    }

    private static MathContext working(int digits) {
        return new MathContext(digits + GUARD_DIGITS, RoundingMode.HALF_EVEN);
    }
}
