package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.ErrorFree.multiplyAdd;
import static dev.fpe.internal.numerics.functions.Pairs.hornerLow;
import static dev.fpe.internal.numerics.functions.Pairs.minus;
import static dev.fpe.internal.numerics.functions.Pairs.orderedSumLow;
import static dev.fpe.internal.numerics.functions.Pairs.productLow;
import static dev.fpe.internal.numerics.functions.Pairs.reciprocalLow;
import static dev.fpe.internal.numerics.functions.Trigonometric.PI_LOW;
import static dev.fpe.internal.numerics.functions.Trigonometric.PI_TAIL;

/**
 * The sine of a reduced angle to 2^-101: {@code sin(a + r) = sin a + cos a sin r + sin a (cos r - 1)}, with a table for
 * {@code a}, a whole number of steps, and short Taylor series in {@code r}.
 */
final class Sine {
    static final int STEP_BITS = 10;
    static final int FULL_TURN = 1 << STEP_BITS;
    static final int HALF_TURN = FULL_TURN / 2;
    static final int QUARTER_TURN = FULL_TURN / 4;

    static final double STEP = Math.PI / HALF_TURN;
    static final double STEP_LOW = PI_LOW / HALF_TURN;
    static final double STEP_TAIL = PI_TAIL / HALF_TURN;

    private static final double SIXTH_LOW = reciprocalLow(6);
    private static final double TWENTY_FOURTH_LOW = reciprocalLow(24);
    private static final double HUNDRED_TWENTIETH_LOW = reciprocalLow(120);

    /** A pair for each step of the whole circle, which spares the unpredictable branches on the quadrant. */
    private static final double[] TABLE = table();

    private Sine() {}

    /** {@code sin(steps * STEP + r) - returned}, where {@code r} is at most half a step. */
    static double of(int steps, double r, double rLow, double returned) {
        double z = r * r;
        double zLow = productLow(r, rLow, r, rLow);

        // z < 2^-16.7, so terms from r^6 on need no low half.
        double s7 = multiplyAdd(z, 1.0 / 362880, -1.0 / 5040);
        double s5 = 1.0 / 120 + z * s7;
        double s5Low = orderedSumLow(1.0 / 120, HUNDRED_TWENTIETH_LOW, z * s7, 0);
        double s3 = -1.0 / 6 + z * s5;
        double s3Low = hornerLow(-1.0 / 6, -SIXTH_LOW, z, zLow, s5, s5Low);
        double cube = r * z;
        double sinR = r + cube * s3;
        double sinRLow = hornerLow(r, rLow, cube, productLow(r, rLow, z, zLow), s3, s3Low);

        double c6 = multiplyAdd(z, multiplyAdd(z, -1.0 / 3628800, 1.0 / 40320), -1.0 / 720);
        double c4 = 1.0 / 24 + z * c6;
        double c4Low = orderedSumLow(1.0 / 24, TWENTY_FOURTH_LOW, z * c6, 0);
        double c2 = -0.5 + z * c4;
        double c2Low = hornerLow(-0.5, 0, z, zLow, c4, c4Low);

        int sine = indexOf(steps);
        int cosine = indexOf(steps + QUARTER_TURN);
        double sinA = TABLE[sine];
        double sinALow = TABLE[sine + 1];
        double bent = sinA + (sinA * z) * c2;
        double bentLow = hornerLow(sinA, sinALow, sinA * z, productLow(sinA, sinALow, z, zLow), c2, c2Low);
        double low = hornerLow(bent, bentLow, TABLE[cosine], TABLE[cosine + 1], sinR, sinRLow);
        return minus(bent + TABLE[cosine] * sinR, low, returned);
    }

    private static int indexOf(int steps) {
        return 2 * (steps & (FULL_TURN - 1));
    }

    private static double[] table() {
        double[] table = new double[2 * FULL_TURN];
        for (int j = 0; j <= QUARTER_TURN / 2; j++) {
            double low = productLow(j, 0, STEP, STEP_LOW);
            putInEachQuadrant(table, j, TaylorSeries.sin(j * STEP, low));
            putInEachQuadrant(table, QUARTER_TURN - j, TaylorSeries.cos(j * STEP, low));
        }
        return table;
    }

    private static void putInEachQuadrant(double[] table, int steps, double[] sine) {
        for (int half = 0; half < 2; half++) {
            table[indexOf(-steps) + half] = -sine[half];
            table[indexOf(HALF_TURN + steps) + half] = -sine[half];
            table[indexOf(HALF_TURN - steps) + half] = sine[half];
            table[indexOf(steps) + half] = sine[half];
        }
    }
}
