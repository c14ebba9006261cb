package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Exponential.LN2;
import static dev.fpe.internal.numerics.functions.Exponential.LN2_LOW;
import static dev.fpe.internal.numerics.functions.Pairs.SAFE_EXPONENT;
import static dev.fpe.internal.numerics.functions.Pairs.lowHalf;
import static dev.fpe.internal.numerics.functions.Pairs.minus;
import static dev.fpe.internal.numerics.functions.Pairs.orderedSumLow;
import static dev.fpe.internal.numerics.functions.Pairs.powerOfTwo;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.quotientLow;
import static dev.fpe.internal.numerics.functions.Pairs.safeExponent;
import static dev.fpe.internal.numerics.functions.Pairs.withoutNoise;

import jdk.internal.vm.annotation.DontInline;

/**
 * Logarithms to 2^-101. With {@code x = 2^k m}, {@code m} in [3/4, 3/2) and {@code c} the multiple of 1/256 nearest to
 * it, {@code log x = k log 2 + log c + 2 atanh((m - c) / (m + c))}. Near 1 the first two terms are exactly 0.
 */
public final class Logarithm {
    private static final double LOG10_E = 0x1.bcb7b1526e50ep-2;
    private static final double LOG10_E_LOW = 0x1.95355baaafad3p-57;

    private static final int STEPS = 256;
    private static final int FIRST = STEPS * 3 / 4;
    private static final int LAST = STEPS * 3 / 2;
    private static final long THREE_QUARTERS_BITS = Double.doubleToRawLongBits(0.75);

    /** The pairs {@code log(j/256)} for {@code j} from {@code FIRST} to {@code LAST}. */
    private static final double[] TABLE = table();

    private Logarithm() {}

    public static double log(double x, double ex, double returned) {
        return logOfScaled(x, ex, 0, returned);
    }

    public static double log10(double x, double ex, double returned) {
        double log = approximateLog(x, ex);
        double low = productLow(log, log(x, ex, log), LOG10_E, LOG10_E_LOW);
        double difference = minus(log * LOG10_E, low, returned);
        return ex == 0 && returned == Math.rint(returned) ? withoutNoise(difference, returned, 0x1p-100) : difference;
    }

    public static double log1p(double x, double ex, double returned) {
        double sum = x + ex;
        if (Math.abs(sum) > 0x1p120) {
            return log(x, ex, returned);
        }
        // 1 + x + ex takes three parts to hold exactly.
        double low = lowHalf(x, ex);
        double carried = lowHalf(1, sum);
        double lows = carried + low;
        double argument = (1 + sum) + lows;
        if (argument < 0x1p-120) {
            return log(1 + sum, lows, returned);
        }
        return evaluate(argument, lowHalf(1 + sum, lows), lowHalf(carried, low), 0, returned);
    }

    /** {@code log(x + ex)} to a few units in the last place: a cheap high half. */
    static double approximateLog(double x, double ex) {
        double sum = x + ex;
        return Double.isInfinite(sum) ? log(x, ex, 0) : Math.log(sum) + lowHalf(x, ex) / sum;
    }

    /** {@code log((x + ex) * 2^exponent) - returned}. */
    @DontInline
    static double logOfScaled(double x, double ex, int exponent, double returned) {
        double sum = x + ex;
        if (sum > 0 && Math.abs(Math.getExponent(sum)) <= SAFE_EXPONENT) {
            return evaluate(sum, lowHalf(x, ex), 0, exponent, returned);
        }
        return sum > 0 ? logOfExtreme(x, ex, exponent, returned) : Double.NaN;
    }

    private static double logOfExtreme(double x, double ex, int exponent, double returned) {
        int removed = safeExponent(x + ex);
        double scale = powerOfTwo(-removed);
        boolean overflows = Double.isInfinite(x + ex);
        double high = overflows ? x * scale + ex * scale : (x + ex) * scale;
        double low = overflows ? lowHalf(x * scale, ex * scale) : lowHalf(x, ex) * scale;
        return evaluate(high, low, 0, exponent + removed, returned);
    }

    private static double evaluate(double x, double xLow, double xTail, int exponent, double returned) {
        int k = (int) ((Double.doubleToRawLongBits(x) - THREE_QUARTERS_BITS) >> 52);
        double scale = powerOfTwo(-k);
        double m = x * scale;
        double mLow = xLow * scale;
        double j = Math.rint(m * STEPS);
        double c = j * (1.0 / STEPS);

        double offset = m - c;
        double top = offset + mLow;
        double topLow = orderedSumLow(offset, xTail * scale, mLow, 0);
        double mean = c + 0.5 * top;
        double meanLow = orderedSumLow(c, 0, 0.5 * top, 0.5 * topLow);

        int index = 2 * ((int) j - FIRST);
        double octaves = k + exponent;
        double base = octaves * LN2 + TABLE[index];
        double baseLow =
                orderedSumLow(octaves * LN2, productLow(octaves, 0, LN2, LN2_LOW), TABLE[index], TABLE[index + 1]);
        double sLow = quotientLow(top, topLow, mean, meanLow);
        return OddSeries.addTo(base, baseLow, top / mean, sLow, OddSeries.LOGARITHM, returned);
    }

    /** Walks out from {@code log 1 = 0} by {@code log((j + 1) / j) = 2 atanh(1 / (2j + 1))}. */
    private static double[] table() {
        double[] table = new double[2 * (LAST - FIRST + 1)];
        double tail = 0;
        for (int j = STEPS; j < LAST; j++) {
            tail = OddSeries.extend(table, j - FIRST, j + 1 - FIRST, tail, 2, 2 * j + 1, OddSeries.LOGARITHM);
        }
        tail = 0;
        for (int j = STEPS; j > FIRST; j--) {
            tail = OddSeries.extend(table, j - FIRST, j - 1 - FIRST, tail, -2, 2 * j - 1, OddSeries.LOGARITHM);
        }
        return table;
    }
}
