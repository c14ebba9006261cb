package dev.fpe.internal.numerics.functions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded values with errors. The system property {@code fpe.samples} asks for a longer run. */
final class Arguments {
    static final int SAMPLES = Integer.getInteger("fpe.samples", 60);

    private static final double[] EDGES = {
        0,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        0x1p-60,
        0.5,
        Math.nextDown(1.0),
        1,
        Math.nextUp(1.0),
        2,
        Double.MAX_VALUE
    };

    record Argument(double value, double error) {
        BigDecimal exact() {
            return Exact.sum(value, error);
        }
    }

    private final Random random;
    private final List<Argument> list = new ArrayList<>();

    Arguments(long seed) {
        random = new Random(seed);
    }

    List<Argument> list() {
        return list;
    }

    Arguments between(double from, double to) {
        for (int i = 0; i < SAMPLES; i++) {
            addWithError(random.nextDouble(from, to));
        }
        return this;
    }

    /** Both signs, spread evenly over these binary exponents. */
    Arguments ofExponents(int from, int to) {
        for (int i = 0; i < SAMPLES; i++) {
            addWithError(ofExponent(random.nextInt(from, to + 1)));
        }
        return this;
    }

    /** From half a unit away to so near that only the error tells the argument from the point. */
    Arguments near(double point) {
        for (int i = 0; i < SAMPLES; i++) {
            double offset = ofExponent(-random.nextInt(2, i % 4 == 0 ? 1075 : 70));
            list.add(new Argument(point, offset));
            addWithError(point + offset);
        }
        return this;
    }

    /** The doubles and double-doubles nearest to whole multiples of a unit, and some a little further off. */
    Arguments nearMultiplesOf(BigDecimal unit) {
        for (int i = 0; i < SAMPLES; i++) {
            BigDecimal multiple = unit.multiply(BigDecimal.valueOf(random.nextLong() >> random.nextInt(30, 63)));
            double value = multiple.doubleValue();
            list.add(
                    new Argument(value, multiple.subtract(new BigDecimal(value)).doubleValue()));
            list.add(new Argument(value, 0));
            list.add(new Argument(value, value * ofExponent(-random.nextInt(20, 60))));
        }
        return this;
    }

    /** The whole range of doubles, and its edges in every combination of value and error. */
    Arguments anywhere() {
        for (double value : EDGES) {
            for (double error : EDGES) {
                list.add(new Argument(value, error));
                list.add(new Argument(value, -error));
                list.add(new Argument(-value, error));
                list.add(new Argument(-value, -error));
            }
        }
        return ofExponents(-1074, 1022).ofExponents(-60, 60);
    }

    private void addWithError(double target) {
        double large = target * random.nextDouble(-1, 1);
        list.add(
                switch (random.nextInt(5)) {
                    case 0 -> new Argument(target, 0);
                    case 1 -> new Argument(large, target - large);
                    case 2 -> new Argument(target, target * ofExponent(-random.nextInt(10, 120)));
                    default -> new Argument(target, target * ofExponent(-random.nextInt(50, 56)));
                });
    }

    private double ofExponent(int exponent) {
        return Math.scalb(random.nextDouble(1, 2), exponent) * (random.nextBoolean() ? 1 : -1);
    }
}
