package dev.fpe.internal.interpreting.models;

import dev.fpe.internal.carrying.heap.BoxShadows;

/** Models of {@code DoubleAdder} and {@code DoubleSummaryStatistics}. */
public final class Accumulators {
    private Accumulators() {}

    public static void add(Object accumulator, double x, double ex, int site) {
        totalOf(accumulator).add(x, ex);
    }

    public static void combine(Object accumulator, Object other, int site) {
        totalOf(accumulator).add(totalOf(other));
    }

    public static void reset(Object accumulator, int site) {
        totalOf(accumulator).clear();
    }

    public static double sum(Object accumulator, double result, int site) {
        return totalOf(accumulator).errorOfSum(result, site);
    }

    public static double sumThenReset(Object accumulator, double result, int site) {
        try {
            return sum(accumulator, result, site);
        } finally {
            reset(accumulator, site);
        }
    }

    public static double average(Object accumulator, double result, int site) {
        return totalOf(accumulator).errorOfAverage(result, site);
    }

    public static double extreme(Object accumulator, double result, int site) {
        return totalOf(accumulator).errorOfExtreme(result);
    }

    static Total totalOf(Object accumulator) {
        Object known = BoxShadows.companionOf(accumulator);
        return (Total) (known != null ? known : BoxShadows.companionOf(accumulator, new Total()));
    }
}
