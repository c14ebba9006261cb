package dev.fpe.internal.calls;

/** The error of the one element that a thread is moving from one stage of a stream to the next. */
public final class InFlight {
    private long bits;
    private double error;

    /** Returns the value. */
    public double put(double value, double errorOfValue) {
        bits = Double.doubleToRawLongBits(value);
        error = errorOfValue;
        return value;
    }

    /** The error, if this is the value that was put. It can be taken once. */
    public double take(double value) {
        double taken = bits == Double.doubleToRawLongBits(value) ? error : 0;
        error = 0;
        return taken;
    }
}
