package com.acme.pentagon.plots;

import java.util.Arrays;

/** Counts values in bins of one width, the first and last centred on the ends. A value beyond an end counts there. */
record Histogram(double low, double high, int steps) {
    double width() {
        return (high - low) / steps;
    }

    double centre(int bin) {
        return low + bin * width();
    }

    /** The share of the values in each bin. */
    double[] frequencies(double[] values) {
        double[] frequencies = new double[steps + 1];
        for (double value : values) {
            frequencies[(int) Math.max(0, Math.min(steps, Math.rint((value - low) / width())))] += 1.0 / values.length;
        }
        return frequencies;
    }

    /** Bins that span the finite values, and 0 to 1 if those do not differ. */
    static Histogram spanning(double[] values, int steps) {
        double low = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        double high = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        return new Histogram(low, high > low ? high : low + 1, steps);
    }
}
