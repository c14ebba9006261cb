package dev.fpe.internal.numerics;

import jdk.internal.vm.annotation.ForceInline;

/**
 * A number of any size: {@code fraction * 2^exponent}, with the precision of a {@code double}.
 *
 * @param fraction from 1 up to 2 in size; else zero, an infinity, or NaN where there is no such number
 */
public record Wide(double fraction, long exponent) {
    public static final Wide ZERO = new Wide(0, 0);
    public static final Wide UNDEFINED = new Wide(Double.NaN, 0);

    /** A finite number of which nothing more is known. */
    public static final Wide UNKNOWN = new Wide(Double.NaN, 1);

    /** The exponent of a number of which we know only that it is far beyond any range, or far below. */
    public static final long FAR = 1L << 40;

    private static final double LOG_OF_TWO = 0.6931471805599453;
    private static final double LOG10_OF_TWO = 0.3010299956639812;

    @ForceInline
    public static Wide of(double x) {
        return of(x, 0);
    }

    @ForceInline
    public static Wide of(double x, long scale) {
        return of(x, scale, false);
    }

    /** {@link #UNKNOWN}, or else {@code x * 2^scale}. With one place of allocation, the JIT compiler can leave that out. */
    @ForceInline
    public static Wide of(double x, long scale, boolean isUnknown) {
        boolean isSubnormal = Math.abs(x) < Double.MIN_NORMAL;
        long bits = Double.doubleToRawLongBits(isSubnormal ? x * 0x1p64 : x);
        long own = ((bits >>> 52) & 0x7ff) - Double.MAX_EXPONENT;
        boolean hasExponent = !isUnknown && x != 0 && Double.isFinite(x);
        double fraction = hasExponent ? Double.longBitsToDouble(bits - (own << 52)) : isUnknown ? Double.NaN : x;
        long exponent =
                hasExponent ? Math.max(-FAR, Math.min(FAR, scale + own - (isSubnormal ? 64 : 0))) : isUnknown ? 1 : 0;
        return new Wide(fraction, exponent);
    }

    public static Wide exp(double x) {
        if (Double.isNaN(x)) {
            return UNDEFINED;
        }
        double power = Math.max(-FAR, Math.min(FAR, x / LOG_OF_TWO));
        double whole = Math.floor(power);
        return of(Math.exp((power - whole) * LOG_OF_TWO), (long) whole);
    }

    @ForceInline
    public boolean isUnknown() {
        return Double.isNaN(fraction) && exponent != 0;
    }

    /** Whether it is a real number, known or not. */
    public boolean isReal() {
        return Double.isFinite(fraction) || isUnknown();
    }

    @ForceInline
    public boolean isFar() {
        return Math.abs(exponent) >= FAR / 1024;
    }

    /** Whether it is too large for a {@code float}, or else for a {@code double}. */
    public boolean overflows(boolean single) {
        return exponent > (single ? Float.MAX_EXPONENT : Double.MAX_EXPONENT);
    }

    /** Whether it is too small for a normal {@code float}, or else for a normal {@code double}. */
    public boolean underflows(boolean single) {
        return exponent < (single ? Float.MIN_EXPONENT : Double.MIN_EXPONENT);
    }

    public double toDouble() {
        if (Math.abs(exponent) < Double.MAX_EXPONENT) {
            return fraction * Double.longBitsToDouble((exponent + Double.MAX_EXPONENT) << 52);
        }
        return Math.scalb(fraction, (int) Math.max(-4096, Math.min(4096, exponent)));
    }

    @ForceInline
    public Wide negate() {
        return new Wide(-fraction, exponent);
    }

    public Wide abs() {
        return new Wide(Math.abs(fraction), exponent);
    }

    @ForceInline
    public Wide plus(Wide other) {
        long scale = fraction == 0 || (other.fraction != 0 && other.exponent > exponent) ? other.exponent : exponent;
        double sum = fraction == 0 ? other.fraction : inUnitsOf(scale) + other.inUnitsOf(scale);
        return of(sum, scale, isUnknownWith(other));
    }

    @ForceInline
    public Wide minus(Wide other) {
        return plus(other.negate());
    }

    @ForceInline
    public Wide times(Wide other) {
        boolean opposed = isFar() && other.isFar() && (exponent < 0) != (other.exponent < 0);
        return of(fraction * other.fraction, exponent + other.exponent, opposed || isUnknownWith(other));
    }

    @ForceInline
    public Wide over(Wide other) {
        return times(of(1 / other.fraction, -other.exponent, other.isUnknown()));
    }

    public Wide sqrt() {
        return isUnknown() ? this : of(Math.sqrt(fraction * (1 + (exponent & 1))), exponent >> 1);
    }

    /** The natural logarithm. */
    public Wide log() {
        boolean unknown = isUnknown() || (isFar() && fraction > 0);
        return unknown ? UNKNOWN : of(Math.log(fraction) + (double) exponent * LOG_OF_TWO);
    }

    /** The decimal logarithm of the size. */
    public double log10() {
        return Math.log10(Math.abs(fraction)) + (double) exponent * LOG10_OF_TWO;
    }

    /** Whether it is less than a share of the other in size. */
    @ForceInline
    public boolean isBelow(double share, Wide other) {
        return Math.abs(inUnitsOf(other.exponent)) < Math.abs(other.fraction) * share;
    }

    /** The number over {@code 2^scale}, but with an exponent within 512 of 0. */
    @ForceInline
    private double inUnitsOf(long scale) {
        return fraction
                * Double.longBitsToDouble(
                        (Math.max(-512, Math.min(512, exponent - scale)) + Double.MAX_EXPONENT) << 52);
    }

    @ForceInline
    private boolean isUnknownWith(Wide other) {
        return (isUnknown() || other.isUnknown()) && isReal() && other.isReal();
    }
}
