package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.ErrorFree.multiplyAdd;
import static dev.fpe.internal.numerics.ErrorFree.sumError;
import static dev.fpe.internal.numerics.functions.Pairs.hornerLow;
import static dev.fpe.internal.numerics.functions.Pairs.lowHalf;
import static dev.fpe.internal.numerics.functions.Pairs.minus;
import static dev.fpe.internal.numerics.functions.Pairs.orderedSumLow;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.quotientLow;
import static dev.fpe.internal.numerics.functions.Pairs.reciprocalLow;

import jdk.internal.vm.annotation.ForceInline;

/**
 * The series {@code s (1 + z/3 + z^2/5 + ...)} with {@code z = factor * s^2}, which the arctangent and the logarithm
 * share. It is good to 2^-103 for {@code |z| <= 2^-16}.
 */
final class OddSeries {
    /** The factor that gives {@code atan(s)}. */
    static final double ARCTANGENT = -1;

    /** The factor that gives {@code 2 atanh(s/2)}, which is {@code log((2 + s) / (2 - s))}. */
    static final double LOGARITHM = 0.25;

    private static final double THIRD_LOW = reciprocalLow(3);
    private static final double FIFTH_LOW = reciprocalLow(5);

    private OddSeries() {}

    /** {@code base + series - returned}, where the base is 0 or larger than the series. */
    @ForceInline
    static double addTo(double base, double baseLow, double s, double sLow, double factor, double returned) {
        double z = factor * (s * s);
        double zLow = factor * productLow(s, sLow, s, sLow);
        double p7 = multiplyAdd(z, multiplyAdd(z, multiplyAdd(z, 1.0 / 13, 1.0 / 11), 1.0 / 9), 1.0 / 7);
        double p5 = 1.0 / 5 + z * p7;
        double p5Low = hornerLow(1.0 / 5, FIFTH_LOW, z, zLow, p7, 0);
        double p3 = 1.0 / 3 + z * p5;
        double p3Low = hornerLow(1.0 / 3, THIRD_LOW, z, zLow, p5, p5Low);
        double cube = s * z;
        double series = s + cube * p3;
        double seriesLow = hornerLow(s, sLow, cube, productLow(s, sLow, z, zLow), p3, p3Low);
        return minus(base + series, orderedSumLow(base, baseLow, series, seriesLow), returned);
    }

    /**
     * Fills a table's pair at {@code to} with the one at {@code from} plus the series in {@code top / bottom}. The
     * running sum has a third part, taken and returned, so that its rounding errors do not pile up along the table.
     */
    static double extend(double[] table, int from, int to, double tail, double top, double bottom, double factor) {
        double s = top / bottom;
        double sLow = quotientLow(top, 0, bottom, 0);
        double step = addTo(0, 0, s, sLow, factor, 0);
        double stepLow = addTo(0, 0, s, sLow, factor, step);

        double high = table[2 * from] + step;
        double carried = lowHalf(table[2 * from], step);
        double lows = table[2 * from + 1] + carried;
        double rest = stepLow + tail;
        double low = lows + rest;
        double newTail = sumError(table[2 * from + 1], carried, lows) + sumError(lows, rest, low);
        table[2 * to] = high + low;
        table[2 * to + 1] = lowHalf(high, low);
        return newTail;
    }
}
