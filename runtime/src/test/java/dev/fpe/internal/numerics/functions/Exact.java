package dev.fpe.internal.numerics.functions;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Reference values, in forms that keep their relative accuracy at zeros and over the whole range of doubles. */
final class Exact {
    static final MathContext DIGITS = new MathContext(45);
    static final BigDecimal PI = BigDecimalMath.pi(new MathContext(420));

    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal SMALL = new BigDecimal("0.01");
    private static final BigDecimal HALF_PI = PI.multiply(HALF);
    private static final BigDecimal LN2 = BigDecimalMath.log(TWO, new MathContext(55));
    private static final BigDecimal LN10 = BigDecimalMath.log(BigDecimal.TEN, new MathContext(55));

    /** An exponential of this is as good as 0 or infinite. */
    private static final BigDecimal EXPONENT_LIMIT = BigDecimal.valueOf(900);

    private Exact() {}

    static BigDecimal sum(double x, double ex) {
        return new BigDecimal(x).add(new BigDecimal(ex));
    }

    static BigDecimal exp(BigDecimal x) {
        BigDecimal limited = x.min(EXPONENT_LIMIT).max(EXPONENT_LIMIT.negate());
        int octaves = (int) Math.round(limited.doubleValue() / Math.log(2));
        BigDecimal rest = limited.subtract(LN2.multiply(BigDecimal.valueOf(octaves)), DIGITS);
        return ONE.add(factorialSeries(rest, rest, 1)).multiply(TWO.pow(octaves, DIGITS), DIGITS);
    }

    static BigDecimal expm1(BigDecimal x) {
        return isSmall(x) ? factorialSeries(x, x, 1) : exp(x).subtract(ONE, DIGITS);
    }

    static BigDecimal log(BigDecimal x) {
        if (isSmall(x.subtract(ONE))) {
            BigDecimal s = x.subtract(ONE).divide(x.add(ONE), DIGITS);
            return oddSeries(s, s.multiply(s, DIGITS)).multiply(TWO);
        }
        int decades = BigDecimalMath.exponent(x);
        BigDecimal guess = BigDecimal.valueOf(Math.log(x.movePointLeft(decades).doubleValue()));
        BigDecimal correction = log(x.movePointLeft(decades).divide(exp(guess), DIGITS));
        return LN10.multiply(BigDecimal.valueOf(decades)).add(guess).add(correction, DIGITS);
    }

    static BigDecimal log10(BigDecimal x) {
        return log(x).divide(LN10, DIGITS);
    }

    static BigDecimal log1p(BigDecimal x) {
        return log(ONE.add(x));
    }

    static BigDecimal sin(BigDecimal x) {
        BigDecimal halfTurns = x.divide(PI, 0, RoundingMode.HALF_EVEN);
        BigDecimal rest = x.subtract(halfTurns.multiply(PI), DIGITS);
        BigDecimal sine = factorialSeries(rest, rest.multiply(rest, DIGITS).negate(), 2);
        return halfTurns.toBigInteger().testBit(0) ? sine.negate() : sine;
    }

    static BigDecimal cos(BigDecimal x) {
        return sin(x.add(HALF_PI));
    }

    static BigDecimal tan(BigDecimal x) {
        return sin(x).divide(cos(x), DIGITS);
    }

    static BigDecimal atan2(BigDecimal y, BigDecimal x) {
        if (y.signum() < 0) {
            return atan2(y.negate(), x).negate();
        }
        if (x.signum() < 0) {
            return PI.subtract(atan2(y, x.negate()), DIGITS);
        }
        if (y.compareTo(x) > 0) {
            return HALF_PI.subtract(atan2(x, y), DIGITS);
        }
        BigDecimal slope = y.divide(x, DIGITS);
        return isSmall(slope)
                ? oddSeries(slope, slope.multiply(slope, DIGITS).negate())
                : atan2(slope, ONE.add(hypot(slope, ONE))).multiply(TWO);
    }

    static BigDecimal asin(BigDecimal x) {
        return atan2(x, sqrt(ONE.subtract(x.multiply(x))));
    }

    static BigDecimal acos(BigDecimal x) {
        return atan2(sqrt(ONE.subtract(x.multiply(x))), x);
    }

    static BigDecimal sinh(BigDecimal x) {
        return expm1(x).subtract(expm1(x.negate())).multiply(HALF);
    }

    static BigDecimal cosh(BigDecimal x) {
        return exp(x).add(exp(x.negate())).multiply(HALF);
    }

    static BigDecimal tanh(BigDecimal x) {
        return sinh(x).divide(cosh(x), DIGITS);
    }

    static BigDecimal asinh(BigDecimal x) {
        return x.signum() < 0 ? asinh(x.negate()).negate() : hyperbolicAngle(x, hypot(x, ONE));
    }

    static BigDecimal acosh(BigDecimal x) {
        return hyperbolicAngle(sqrt(x.multiply(x).subtract(ONE)), x);
    }

    static BigDecimal atanh(BigDecimal x) {
        return log1p(x).subtract(log1p(x.negate())).multiply(HALF);
    }

    static BigDecimal pow(BigDecimal x, BigDecimal y) {
        return exp(y.multiply(log(x), DIGITS));
    }

    static BigDecimal cbrt(BigDecimal x) {
        if (x.signum() == 0) {
            return ZERO;
        }
        return pow(x.abs(), ONE.divide(BigDecimal.valueOf(3), DIGITS)).multiply(BigDecimal.valueOf(x.signum()));
    }

    static BigDecimal hypot(BigDecimal x, BigDecimal y) {
        return sqrt(x.multiply(x, DIGITS).add(y.multiply(y, DIGITS), DIGITS));
    }

    /** The number with this hyperbolic sine and cosine. */
    private static BigDecimal hyperbolicAngle(BigDecimal sinh, BigDecimal cosh) {
        return isSmall(sinh) ? atanh(sinh.divide(cosh, DIGITS)) : log(sinh.add(cosh));
    }

    private static BigDecimal sqrt(BigDecimal x) {
        int half = BigDecimalMath.exponent(x) / 2;
        return BigDecimalMath.sqrt(x.round(DIGITS).scaleByPowerOfTen(-2 * half), DIGITS)
                .scaleByPowerOfTen(half);
    }

    private static boolean isSmall(BigDecimal x) {
        return x.abs().compareTo(SMALL) < 0;
    }

    /** {@code x (1 + z/(1 + stride)! + z^2/(1 + 2 stride)! + ...)} for a stride of 1 or 2. */
    private static BigDecimal factorialSeries(BigDecimal x, BigDecimal z, int stride) {
        BigDecimal ratio = z.round(DIGITS);
        BigDecimal sum = ONE;
        for (long n = stride == 1 ? 31 : 45; n > 1; n -= stride) {
            BigDecimal divisor = BigDecimal.valueOf(stride == 1 ? n : n * (n - 1));
            sum = ONE.add(sum.multiply(ratio).divide(divisor, DIGITS), DIGITS);
        }
        return x.multiply(sum, DIGITS);
    }

    /** {@code s (1 + z/3 + z^2/5 + ...)} for a small {@code s}. */
    private static BigDecimal oddSeries(BigDecimal s, BigDecimal z) {
        BigDecimal sum = ZERO;
        for (int odd = 25; odd > 0; odd -= 2) {
            sum = ONE.divide(BigDecimal.valueOf(odd), DIGITS).add(z.multiply(sum), DIGITS);
        }
        return s.multiply(sum, DIGITS);
    }
}
