package dev.fpe.internal.heap;

import jdk.internal.vm.annotation.ForceInline;

/**
 * Binds a stored error to its value. A load takes the error only if the seal still fits both, so neither a write by
 * unaudited code nor a race between threads can pair a value with another's error.
 */
public final class Seals {
    private Seals() {}

    @ForceInline
    public static long of(double value, double error) {
        return Double.doubleToRawLongBits(value) ^ Double.doubleToRawLongBits(error);
    }

    /** Half as wide, which keeps an object of floats smaller. */
    @ForceInline
    public static int of(float value, double error) {
        long bits = Double.doubleToRawLongBits(error);
        return Float.floatToRawIntBits(value) ^ (int) (bits ^ (bits >>> 32));
    }
}
