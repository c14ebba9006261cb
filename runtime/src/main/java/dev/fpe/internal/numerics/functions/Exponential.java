package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.ErrorFree.multiplyAdd;
import static dev.fpe.internal.numerics.ErrorFree.sumError;
import static dev.fpe.internal.numerics.functions.Pairs.hornerLow;
import static dev.fpe.internal.numerics.functions.Pairs.lowHalf;
import static dev.fpe.internal.numerics.functions.Pairs.orderedSumLow;
import static dev.fpe.internal.numerics.functions.Pairs.powerOfTwo;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.reciprocalLow;
import static dev.fpe.internal.numerics.functions.Pairs.remainder;
import static dev.fpe.internal.numerics.functions.Pairs.remainderLow;
import static dev.fpe.internal.numerics.functions.Pairs.scaledMinus;

import jdk.internal.vm.annotation.DontInline;

/**
 * Exponentials to 2^-101 by Tang's method: with {@code x = (256 k + j) ln(2) / 256 + r}, {@code e^x} is the product of
 * {@code 2^k}, a table's {@code 2^(j/256)} and a short Taylor series in {@code r}. Table and series both leave out
 * their leading 1, so that {@code e^x - 1} keeps its digits near 0.
 */
public final class Exponential {
    static final double LN2 = 0x1.62e42fefa39efp-1;
    static final double LN2_LOW = 0x1.abc9e3b39803fp-56;
    private static final double LN2_TAIL = 0x1.7b57a079a1934p-111;

    private static final int STEP_BITS = 8;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double STEP = LN2 / STEPS;
    private static final double STEP_LOW = LN2_LOW / STEPS;
    private static final double STEP_TAIL = LN2_TAIL / STEPS;

    /** Beyond this, {@code e^x} has overflowed or underflowed with room to spare. */
    private static final double OUT_OF_RANGE = 800;

    /** Beyond this, one of {@code e^x} and 1 is below 2^-115 of the other. */
    private static final double LOPSIDED = 80;

    private static final double SIXTH_LOW = reciprocalLow(6);
    private static final double TWENTY_FOURTH_LOW = reciprocalLow(24);
    private static final double HUNDRED_TWENTIETH_LOW = reciprocalLow(120);

    /** The pairs {@code 2^(j/256) - 1} for {@code j} from -128 to 127. */
    private static final double[] TABLE = table();

    private Exponential() {}

    public static double exp(double x, double ex, double returned) {
        return scaledExp(x, ex, 0, returned);
    }

    public static double expm1(double x, double ex, double returned) {
        double sum = x + ex;
        if (sum > LOPSIDED) {
            return exp(x, ex, returned);
        }
        if (sum < -LOPSIDED) {
            return (-1 - returned) + Math.exp(sum);
        }
        return evaluate(sum, lowHalf(x, ex), true, 0, returned);
    }

    /** {@code e^(x + ex) * 2^exponent - returned} for a small exponent. */
    @DontInline
    static double scaledExp(double x, double ex, int exponent, double returned) {
        double sum = x + ex;
        if (Math.abs(sum) > OUT_OF_RANGE) {
            return sum > 0 ? Double.POSITIVE_INFINITY : 0 - returned;
        }
        return evaluate(sum, lowHalf(x, ex), false, exponent, returned);
    }

    private static double evaluate(double x, double xLow, boolean lessOne, int exponent, double returned) {
        double n = Math.rint(x * (1 / STEP));
        double r = remainder(x, xLow, n, STEP, STEP_LOW);
        double rLow = remainderLow(x, xLow, n, STEP, STEP_LOW, STEP_TAIL);

        // |r| < 2^-9.5, so terms from r^6 on need no low half.
        double p8 = multiplyAdd(r, multiplyAdd(r, 1.0 / 3628800, 1.0 / 362880), 1.0 / 40320);
        double p6 = multiplyAdd(r, multiplyAdd(r, p8, 1.0 / 5040), 1.0 / 720);
        double p5 = 1.0 / 120 + r * p6;
        double p5Low = hornerLow(1.0 / 120, HUNDRED_TWENTIETH_LOW, r, rLow, p6, 0);
        double p4 = 1.0 / 24 + r * p5;
        double p4Low = hornerLow(1.0 / 24, TWENTY_FOURTH_LOW, r, rLow, p5, p5Low);
        double p3 = 1.0 / 6 + r * p4;
        double p3Low = hornerLow(1.0 / 6, SIXTH_LOW, r, rLow, p4, p4Low);
        double p2 = 0.5 + r * p3;
        double p2Low = hornerLow(0.5, 0, r, rLow, p3, p3Low);
        double square = r * r;
        double series = r + square * p2;
        double seriesLow = hornerLow(r, rLow, square, productLow(r, rLow, r, rLow), p2, p2Low);

        int centred = (int) n + STEPS / 2;
        int k = centred >> STEP_BITS;
        int index = 2 * (centred & (STEPS - 1));
        double entry = TABLE[index];
        double entryLow = TABLE[index + 1];
        double growth = series + entry * series;
        double growthLow = hornerLow(series, seriesLow, entry, entryLow, series, seriesLow);

        // 2^k (1 + entry + growth) - 1 = 2^k ((1 - 2^-k) + entry + growth)
        double lead = lessOne ? 1 - powerOfTwo(-k) : 1;
        double leadLow = lessOne ? sumError(1, -powerOfTwo(-k), lead) : 0;
        double base = lead + entry;
        double baseLow = orderedSumLow(lead, leadLow, entry, entryLow);
        return scaledMinus(base + growth, orderedSumLow(base, baseLow, growth, growthLow), k + exponent, returned);
    }

    private static double[] table() {
        double[] table = new double[2 * STEPS];
        for (int index = 0; index < STEPS; index++) {
            int j = index - STEPS / 2;
            double[] entry = TaylorSeries.expm1(j * STEP, productLow(j, 0, STEP, STEP_LOW));
            System.arraycopy(entry, 0, table, 2 * index, 2);
        }
        return table;
    }
}
