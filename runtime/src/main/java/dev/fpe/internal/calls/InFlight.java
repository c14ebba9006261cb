package dev.fpe.internal.calls;

import static dev.fpe.internal.calls.Layout.ERROR;
import static dev.fpe.internal.calls.Layout.IN_FLIGHT;

import jdk.internal.misc.Unsafe;

/** The error of the one element that a thread is moving from one stage of a stream to the next. */
public final class InFlight {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();

    private InFlight() {}

    /** Returns the value. */
    public static double put(double value, double error) {
        long at = Channels.current(0) + IN_FLIGHT;
        UNSAFE.putLong(null, at, Double.doubleToRawLongBits(value));
        UNSAFE.putDouble(null, at + ERROR, error);
        return value;
    }

    /** The error, if this is the value that was put. It can be taken once. */
    public static double take(double value) {
        long at = Channels.current(0) + IN_FLIGHT;
        double error = UNSAFE.getDouble(null, at + ERROR);
        UNSAFE.putDouble(null, at + ERROR, 0);
        return UNSAFE.getLong(null, at) == Double.doubleToRawLongBits(value) ? error : 0;
    }

    /** The value that was put last. */
    public static double value() {
        return UNSAFE.getDouble(null, Channels.current(0) + IN_FLIGHT);
    }
}
