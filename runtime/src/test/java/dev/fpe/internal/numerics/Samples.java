package dev.fpe.internal.numerics;

import java.math.BigDecimal;
import java.util.Random;

/** Seeded numbers from the whole range of a type, its edges included. */
public final class Samples {
    private static final double[] EDGES = {
        0,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Float.MIN_VALUE,
        Float.MIN_NORMAL,
        0.1,
        1,
        3,
        Float.MAX_VALUE,
        0x1p996,
        0x1p1023,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    private final Random random;
    private final boolean single;

    public Samples(long seed, boolean single) {
        random = new Random(seed);
        this.single = single;
    }

    public static BigDecimal exact(double value) {
        return new BigDecimal(value);
    }

    public double any() {
        double size = switch (random.nextInt(4)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> single ? ofExponents(-149, 127) : ofExponents(-1074, 1023);
            default -> ofExponents(-30, 30);
        };
        return rounded(random.nextBoolean() ? size : -size);
    }

    /** Often so near the other operand, or its negation, that the two cancel. */
    public double partnerOf(double other) {
        if (random.nextInt(3) > 0) {
            return any();
        }
        return rounded((random.nextBoolean() ? other : -other) * (1 + ofExponents(-60, -2)));
    }

    /** None, one of a rounding's size, or one of any size below the value's. */
    public double errorOf(double value) {
        double share = switch (random.nextInt(3)) {
            case 0 -> 0;
            case 1 -> single ? ofExponents(-28, -24) : ofExponents(-57, -53);
            default -> ofExponents(-70, -2);
        };
        return Double.isFinite(value) ? value * (random.nextBoolean() ? share : -share) : 0;
    }

    public long whole() {
        return random.nextLong() >> random.nextInt(64);
    }

    private double ofExponents(int from, int to) {
        return Math.scalb(random.nextDouble(1, 2), random.nextInt(from, to + 1));
    }

    private double rounded(double value) {
        return single ? (float) value : value;
    }
}
