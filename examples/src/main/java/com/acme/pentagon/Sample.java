package com.acme.pentagon;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The coordinates that a set of problems gave in one format. */
public record Sample(List<Observation> observations) {
    /** The five thresholds of §5. */
    public static final List<Double> THRESHOLDS = List.of(1e-5, 1e-4, 1e-3, 1e-2, 1e-1);

    /** The paper's "typical case". */
    public static final double TYPICAL_RTHD = 1e-3;

    static <S extends Scalar<S>> Sample of(List<Problem> problems, Function<BigDecimal, S> format) {
        return new Sample(problems.stream()
                .flatMap(problem -> problem.observe(format).stream())
                .toList());
    }

    /** The problems that meet (5.2). */
    public Sample within(double rthd) {
        return where(observation -> observation.maxRe() < rthd);
    }

    public Sample where(Predicate<Observation> condition) {
        return new Sample(observations.stream().filter(condition).toList());
    }

    public int size() {
        return observations.size();
    }

    public double[] values(ToDoubleFunction<Observation> measure) {
        return observations.stream().mapToDouble(measure).toArray();
    }

    /** How many have a k or c outside [0, 2]. */
    public long outliers(ToDoubleFunction<Observation> ratio) {
        return observations.stream()
                .mapToDouble(ratio)
                .filter(value -> !(value >= 0 && value <= 2))
                .count();
    }

    /** The α of (7.1) for k, and its β for c. NaN for an empty sample. */
    public double outlierShare(ToDoubleFunction<Observation> ratio) {
        return (double) outliers(ratio) / size();
    }
}
