package com.acme.pentagon;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** One problem of §5: go in and out to a depth, which must give back the pentagon that it started from. */
record Problem(int depth, BigDecimal delta, Place place, Crossing crossing) {
    /** How many values of delta the paper draws for each depth. */
    static final int PAPER_DRAWS = 100;

    private static final double[] LARGEST_DELTA = {0.001, 0.01, 0.1};

    /** Each delta is tried in all three places, so there are nine problems for each draw. */
    static List<Problem> sample(int draws, long seed, Crossing crossing) {
        Random random = new Random(seed);
        List<Problem> problems = new ArrayList<>();
        for (int draw = 0; draw < draws; draw++) {
            for (int depth = 1; depth <= LARGEST_DELTA.length; depth++) {
                BigDecimal delta = new BigDecimal(LARGEST_DELTA[depth - 1] * (1 - random.nextDouble()));
                for (Place place : Place.values()) {
                    problems.add(new Problem(depth, delta, place, crossing));
                }
            }
        }
        return problems;
    }

    /** The ten coordinates, which are both the input and the exact answer. */
    List<BigDecimal> coordinates() {
        BigDecimal far = ONE.add(delta);
        BigDecimal[] unmoved = {ZERO, ZERO, ONE, ZERO, far, ONE, ONE, far, ZERO, ONE};
        List<BigDecimal> coordinates = new ArrayList<>();
        for (int i = 0; i < unmoved.length; i++) {
            coordinates.add(unmoved[i].add(i % 2 == 0 ? place.x : place.y));
        }
        return coordinates;
    }

    /** Solves it in the format that the function converts to. No observation comes of a NaN or an infinity. */
    <S extends Scalar<S>> List<Observation> observe(Function<BigDecimal, S> format) {
        List<BigDecimal> exact = coordinates();
        List<S> computed = Pentagon.inAndOut(exact.stream().map(format).toList(), depth, crossing);
        if (!computed.stream().allMatch(Scalar::isFinite)) {
            return List.of();
        }
        // As in §5, one ill-conditioned coordinate makes the whole problem so.
        double maxRe = computed.stream().mapToDouble(Scalar::maxRe).max().orElseThrow();
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < exact.size(); i++) {
            BigDecimal error = exact.get(i).subtract(computed.get(i).exactValue(), MathContext.DECIMAL64);
            observations.add(
                    new Observation(error.doubleValue(), computed.get(i).estimatedError(), maxRe));
        }
        return observations;
    }

    /** The translations of Fig. 2. */
    enum Place {
        ORIGIN("0", "0"),
        CORNER_AT_ORIGIN("-1", "-1"),
        IRRATIONAL("3.14159265358979323846264338327950288420", "1.41421356237309504880168872420969807857");

        private final BigDecimal x;
        private final BigDecimal y;

        Place(String x, String y) {
            this.x = new BigDecimal(x);
            this.y = new BigDecimal(y);
        }
    }
}
