package dev.fpe.internal.carrying.calls;

import static dev.fpe.internal.carrying.calls.Layout.IN_FLIGHT;
import static dev.fpe.internal.carrying.calls.Layout.SHADOW;

import jdk.internal.misc.Unsafe;

/** The shadow of the one element that a thread is moving from one stage of a stream to the next. */
public final class InFlight {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();

    private InFlight() {}

    /** Returns the value. */
    public static double put(double value, double shadow) {
        long at = Channels.current(0) + IN_FLIGHT;
        UNSAFE.putLong(null, at, Double.doubleToRawLongBits(value));
        UNSAFE.putDouble(null, at + SHADOW, shadow);
        return value;
    }

    /** The shadow, if this is the value that was put. It can be taken once. */
    public static double take(double value) {
        long at = Channels.current(0) + IN_FLIGHT;
        double shadow = UNSAFE.getDouble(null, at + SHADOW);
        UNSAFE.putDouble(null, at + SHADOW, 0);
        return UNSAFE.getLong(null, at) == Double.doubleToRawLongBits(value) ? shadow : 0;
    }

    /** The value that was put last. */
    public static double value() {
        return UNSAFE.getDouble(null, Channels.current(0) + IN_FLIGHT);
    }
}
