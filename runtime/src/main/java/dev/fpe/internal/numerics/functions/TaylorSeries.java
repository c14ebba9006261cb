package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Pairs.hornerLow;
import static dev.fpe.internal.numerics.functions.Pairs.lowHalf;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.quotientLow;

/** Long series in reciprocal factorials, which fill the tables of the exponential and the sine to about 2^-104. */
final class TaylorSeries {
    /** The first term left out is below 2^-108 of the sum, for each series over its range. */
    private static final int EXPONENTIAL_DEGREE = 22;

    private static final int SINE_DEGREE = 27;

    /** Terms from here on are below 2^-53 of the sum. */
    private static final int FIRST_PLAIN_DEGREE = 17;

    private static final double[] RECIPROCAL = new double[SINE_DEGREE + 1];
    private static final double[] RECIPROCAL_LOW = new double[SINE_DEGREE + 1];

    static {
        RECIPROCAL[0] = 1;
        for (int n = 1; n <= SINE_DEGREE; n++) {
            RECIPROCAL[n] = RECIPROCAL[n - 1] / n;
            RECIPROCAL_LOW[n] = quotientLow(RECIPROCAL[n - 1], RECIPROCAL_LOW[n - 1], n, 0);
        }
    }

    private TaylorSeries() {}

    /** The pair {@code e^x - 1} for {@code |x| <= ln(2) / 2}. */
    static double[] expm1(double x, double xLow) {
        return times(x, xLow, sum(x, xLow, EXPONENTIAL_DEGREE, 1, 1));
    }

    /** The pair {@code sin x} for {@code |x| <= pi / 4}. */
    static double[] sin(double x, double xLow) {
        return times(x, xLow, sum(-x * x, -productLow(x, xLow, x, xLow), SINE_DEGREE, 1, 2));
    }

    /** The pair {@code cos x} for {@code |x| <= pi / 4}. */
    static double[] cos(double x, double xLow) {
        return sum(-x * x, -productLow(x, xLow, x, xLow), SINE_DEGREE - 1, 0, 2);
    }

    /** {@code 1/first! + z/(first + stride)! + ...}, ending at {@code 1/last!}. */
    private static double[] sum(double z, double zLow, int last, int first, int stride) {
        double sum = 0;
        double sumLow = 0;
        for (int n = last; n >= first; n -= stride) {
            if (n < FIRST_PLAIN_DEGREE) {
                sumLow = hornerLow(RECIPROCAL[n], RECIPROCAL_LOW[n], z, zLow, sum, sumLow);
            }
            sum = RECIPROCAL[n] + z * sum;
        }
        return normalised(sum, sumLow);
    }

    private static double[] times(double x, double xLow, double[] pair) {
        return normalised(x * pair[0], productLow(x, xLow, pair[0], pair[1]));
    }

    private static double[] normalised(double a, double aLow) {
        return new double[] {a + aLow, lowHalf(a, aLow)};
    }
}
