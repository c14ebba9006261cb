package dev.fpe.internal.heap;

import jdk.internal.vm.annotation.ForceInline;

/**
 * Binds a stored error to its value. A load takes the error only if the seal still fits both, so neither a write by
 * unaudited code nor a race between threads can pair a value with another's error.
 */
public final class Seals {
    private Seals() {}

    /** The rotation keeps a change of both signs, or of both exponents, from cancelling. */
    @ForceInline
    public static long of(double value, double error) {
        return Double.doubleToRawLongBits(value) ^ Long.rotateLeft(Double.doubleToRawLongBits(error), 17);
    }

    @ForceInline
    static int narrow(double value, double error) {
        long seal = of(value, error);
        return (int) (seal ^ (seal >>> 32));
    }
}
