package dev.fpe.internal.findings;

import dev.fpe.internal.Settings;
import jdk.internal.vm.annotation.ForceInline;

/** Tells lost values from sound ones. The low bits of a lost value's error hold the number of its origin. */
public final class Origins {
    public static final int NONE = 0;

    static final int BITS = 20;

    private static final long MASK = (1L << BITS) - 1;

    private Origins() {}

    /** The test of every fast branch. It fails for a NaN or an infinite error, whatever the value. */
    @ForceInline
    public static boolean isSound(double value, double error, int site) {
        boolean sound = Math.abs(error) < limit(value);
        if (Settings.PROFILE && sound) {
            Sites.profile(value, error, site);
        }
        return sound;
    }

    /** A shorter {@link #isSound} for a sum, whose error is NaN where it overflows. */
    @ForceInline
    public static boolean isSoundSum(double value, double error, int site) {
        boolean sound = Math.abs(error) <= Settings.RTHD * Math.abs(value);
        if (Settings.PROFILE && sound) {
            Sites.profile(value, error, site);
        }
        return sound;
    }

    @ForceInline
    public static boolean isLost(double value, double error) {
        return Math.abs(error) > limit(value);
    }

    /** The origin of a value, if it is lost. */
    @ForceInline
    public static int of(double value, double error) {
        return isLost(value, error) ? (int) (Double.doubleToRawLongBits(error) & MASK) : NONE;
    }

    /** The nearest error that names the origin, which is off by at most 2^-33 of its size. */
    @ForceInline
    public static double tag(double error, int origin) {
        long bits = Double.doubleToRawLongBits(error) - origin + (MASK >>> 1);
        return Double.longBitsToDouble((bits & ~MASK) | origin);
    }

    /** The added term makes an exact zero sound, and a subnormal error too, which has no bits to spare for a tag. */
    @ForceInline
    private static double limit(double value) {
        return Settings.RTHD * Math.abs(value) + Double.MIN_NORMAL;
    }
}
