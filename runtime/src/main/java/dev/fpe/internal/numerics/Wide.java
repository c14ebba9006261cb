package dev.fpe.internal.numerics;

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

    public static Wide of(double x) {
        return of(x, 0);
    }

    public static Wide of(double x, long scale) {
        if (x == 0 || !Double.isFinite(x)) {
            return new Wide(x, 0);
        }
        if (Math.abs(x) < Double.MIN_NORMAL) {
            return of(x * 0x1p64, scale - 64);
        }
        int exponent = Math.getExponent(x);
        double fraction = Double.longBitsToDouble(Double.doubleToRawLongBits(x) - ((long) exponent << 52));
        return new Wide(fraction, Math.max(-FAR, Math.min(FAR, scale + exponent)));
    }

    public static Wide exp(double x) {
        if (Double.isNaN(x)) {
            return UNDEFINED;
        }
        double power = Math.max(-FAR, Math.min(FAR, x / LOG_OF_TWO));
        double whole = Math.floor(power);
        return of(Math.exp((power - whole) * LOG_OF_TWO), (long) whole);
    }

    public boolean isUnknown() {
        return Double.isNaN(fraction) && exponent != 0;
    }

    /** Whether it is a real number, known or not. */
    public boolean isReal() {
        return Double.isFinite(fraction) || isUnknown();
    }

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

    public Wide negate() {
        return new Wide(-fraction, exponent);
    }

    public Wide abs() {
        return new Wide(Math.abs(fraction), exponent);
    }

    public Wide plus(Wide other) {
        if (!isKnownWith(other)) {
            return ofUnknown(other, fraction + other.fraction);
        }
        if (fraction == 0 || other.fraction == 0) {
            return fraction == 0 ? other : this;
        }
        if (other.exponent > exponent) {
            return other.plus(this);
        }
        double unit = Double.longBitsToDouble((Math.max(-128, other.exponent - exponent) + Double.MAX_EXPONENT) << 52);
        return of(fraction + other.fraction * unit, exponent);
    }

    public Wide minus(Wide other) {
        return plus(other.negate());
    }

    public Wide times(Wide other) {
        if (!isKnownWith(other)) {
            return ofUnknown(other, fraction * other.fraction);
        }
        boolean opposed = isFar() && other.isFar() && (exponent < 0) != (other.exponent < 0);
        return opposed ? UNKNOWN : of(fraction * other.fraction, exponent + other.exponent);
    }

    public Wide over(Wide other) {
        return times(other.isUnknown() ? other : of(1 / other.fraction, -other.exponent));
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
    public boolean isBelow(double share, Wide other) {
        return abs().minus(other.abs().times(of(share))).fraction < 0;
    }

    private boolean isKnownWith(Wide other) {
        return Double.isFinite(fraction) && Double.isFinite(other.fraction);
    }

    private Wide ofUnknown(Wide other, double otherwise) {
        return isReal() && other.isReal() ? UNKNOWN : of(otherwise);
    }
}
