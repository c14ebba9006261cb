package dev.fpe.internal.carrying.heap;

import jdk.internal.vm.annotation.ForceInline;

/**
 * Binds a stored shadow to its value. A load takes the shadow only if the seal still fits both, so neither a write by
 * unaudited code nor a race between threads can pair a value with another's shadow.
 */
public final class Seals {
    private Seals() {}

    @ForceInline
    public static long of(double value, double shadow) {
        return Double.doubleToRawLongBits(value) ^ Double.doubleToRawLongBits(shadow);
    }

    /** Half as wide, which keeps an object of floats smaller. */
    @ForceInline
    public static int of(float value, double shadow) {
        long bits = Double.doubleToRawLongBits(shadow);
        return Float.floatToRawIntBits(value) ^ (int) (bits ^ (bits >>> 32));
    }
}
