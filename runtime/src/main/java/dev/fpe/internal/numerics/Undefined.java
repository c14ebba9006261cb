package dev.fpe.internal.numerics;

import jdk.internal.vm.annotation.ForceInline;

/** The error of a value whose exact counterpart is a pole or has no meaning, as after a division by a true zero. */
public final class Undefined {
    /** Finite, so that the value's origin fits in its low bits as in those of any other error. */
    private static final double ERROR = 0x1p500;

    /** An error beyond this that dwarfs its value is taken for what became of {@link #ERROR}. */
    public static final double LARGEST_TRUSTED = 0x1p-100 * ERROR;

    private Undefined() {}

    @ForceInline
    public static double errorOf(double value) {
        // Math.max is slow, since it minds NaN and the sign of zero.
        return Math.copySign(Math.abs(value) <= 2 * ERROR ? ERROR : value / 2, value);
    }

    @ForceInline
    public static boolean isMarkedBy(double error) {
        return Math.abs(Math.abs(error) - ERROR) <= Estimates.RESOLUTION * ERROR;
    }
}
