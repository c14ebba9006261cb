package dev.fpe;

import dev.fpe.internal.numerics.ErrorFree;

/** A confidence interval for an exact value. Its ends belong to it, and are rounded outwards. */
public record Interval(double low, double high) {
    /** From the value to twice the error beyond it, which is where {@code k} or {@code c} is in [0, 2]. */
    static Interval around(double value, double error) {
        if (Double.isInfinite(error)) {
            return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double end = value + 2 * error;
        double beyond = ErrorFree.sumError(value, 2 * error, end);
        return error < 0
                ? new Interval(beyond < 0 ? Math.nextDown(end) : end, value)
                : new Interval(value, beyond > 0 ? Math.nextUp(end) : end);
    }

    public boolean contains(double x) {
        return low <= x && x <= high;
    }

    @Override
    public String toString() {
        return "[" + low + ", " + high + "]";
    }
}
