package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Pairs.hornerLow;
import static dev.fpe.internal.numerics.functions.Pairs.lowHalf;
import static dev.fpe.internal.numerics.functions.Pairs.orderedSumLow;
import static dev.fpe.internal.numerics.functions.Pairs.powerOfTwo;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.quotientLow;
import static dev.fpe.internal.numerics.functions.Pairs.rootLow;
import static dev.fpe.internal.numerics.functions.Pairs.safeExponent;
import static dev.fpe.internal.numerics.functions.Pairs.sumLow;
import static dev.fpe.internal.numerics.functions.Trigonometric.PI_LOW;

import jdk.internal.vm.annotation.DontInline;

/**
 * The inverse circular functions to 2^-101, each as the angle of a point. The point is reflected into the first octant
 * and turned back by a table's {@code atan c}, where {@code c} is the multiple of 1/256 nearest to its slope. A short
 * series gives the angle that is left.
 */
public final class InverseTrigonometric {
    private static final int STEPS = 256;

    /** Lifts both sides of a triangle, so that the square of a tiny one keeps its low half. */
    private static final double LIFT = 0x1p100;

    /** The pairs {@code atan(j/256)} for {@code j} from 0 to 256. */
    private static final double[] TABLE = table();

    private InverseTrigonometric() {}

    public static double asin(double x, double ex, double returned) {
        return angleOnUnitCircle(x, ex, true, returned);
    }

    public static double acos(double x, double ex, double returned) {
        return angleOnUnitCircle(x, ex, false, returned);
    }

    public static double atan(double x, double ex, double returned) {
        return atan2(x, ex, 1, 0, returned);
    }

    /** A zero keeps its sign if it has no error. At the origin the angle is that of {@link Math#atan2}. */
    @DontInline
    public static double atan2(double y, double ey, double x, double ex, double returned) {
        double rise = ey == 0 ? y : y + ey;
        double run = ex == 0 ? x : x + ex;
        if (Double.isInfinite(rise) || Double.isInfinite(run)) {
            double halfRise = Math.copySign(y / 2 + ey / 2, rise);
            return angle(halfRise, lowHalf(y / 2, ey / 2), x / 2 + ex / 2, lowHalf(x / 2, ex / 2), returned);
        }
        if (rise == 0 && run == 0) {
            return angle(rise, 0, Math.copySign(1, run), 0, returned);
        }
        return angle(rise, lowHalf(y, ey), run, lowHalf(x, ex), returned);
    }

    /** The other coordinate is {@code sqrt((1 - |x|) (1 + |x|))}, in which the subtraction loses nothing. */
    private static double angleOnUnitCircle(double x, double ex, boolean isSine, double returned) {
        double known = x + ex;
        double knownLow = lowHalf(x, ex);
        double size = Math.abs(known);
        double sizeLow = Math.copySign(1, known) * knownLow;
        double below = (1 - size) - sizeLow;
        if (!(below >= 0)) {
            return Double.NaN;
        }
        double belowLow = orderedSumLow(1 - size, lowHalf(1, -size), -sizeLow, 0);
        double above = LIFT * LIFT * (1 + size);
        double aboveLow = LIFT * LIFT * orderedSumLow(1, 0, size, sizeLow);
        double other = Math.sqrt(below * above);
        double otherLow = rootLow(below * above, productLow(below, belowLow, above, aboveLow));
        return isSine
                ? angle(LIFT * known, LIFT * knownLow, other, otherLow, returned)
                : angle(other, otherLow, LIFT * known, LIFT * knownLow, returned);
    }

    private static double angle(double y, double yLow, double x, double xLow, double returned) {
        double ySign = Math.copySign(1, y);
        double xSign = Math.copySign(1, x);
        boolean steep = Math.abs(y) > Math.abs(x);
        double scale = powerOfTwo(-safeExponent(steep ? y : x));
        double yScale = ySign * scale;
        double xScale = xSign * scale;
        double rise = steep ? x * xScale : y * yScale;
        double riseLow = steep ? xLow * xScale : yLow * yScale;
        double run = steep ? y * yScale : x * xScale;
        double runLow = steep ? yLow * yScale : xLow * xScale;

        double j = Math.rint(rise / run * STEPS);
        double c = j * (1.0 / STEPS);
        double top = rise - c * run;
        double topLow = sumLow(rise, riseLow, -c * run, -productLow(c, 0, run, runLow));
        double bottom = run + c * rise;
        double bottomLow = hornerLow(run, runLow, c, 0, rise, riseLow);

        // Undo the reflections: the angle is measured from the nearest axis, in one direction or the other.
        double halfTurns = ySign * (steep ? 0.5 : 0.5 - 0.5 * xSign);
        double direction = ySign * (steep ? -xSign : xSign);
        int index = 2 * (int) j;
        double axis = halfTurns * Math.PI;
        double entry = direction * TABLE[index];
        double baseLow = orderedSumLow(axis, halfTurns * PI_LOW, entry, direction * TABLE[index + 1]);
        double s = direction * (top / bottom);
        double sLow = direction * quotientLow(top, topLow, bottom, bottomLow);
        return OddSeries.addTo(axis + entry, baseLow, s, sLow, OddSeries.ARCTANGENT, returned);
    }

    /** Walks up from {@code atan 0 = 0} by {@code atan a - atan b = atan((a - b) / (1 + a b))}. */
    private static double[] table() {
        double[] table = new double[2 * (STEPS + 1)];
        double tail = 0;
        for (int j = 0; j < STEPS; j++) {
            tail = OddSeries.extend(table, j, j + 1, tail, STEPS, STEPS * STEPS + j * (j + 1), OddSeries.ARCTANGENT);
        }
        return table;
    }
}
