package dev.fpe.internal.numerics;

import jdk.internal.vm.annotation.ForceInline;

/** Error-free transformations: the exact rounding error of one operation, unless it underflows. */
public final class ErrorFree {
    /** Whether {@link Math#fma} is one instruction. Otherwise it goes through {@code BigDecimal}. */
    public static final boolean HARDWARE_FMA = keepsNanPayload();

    private static final double SPLITTER = 0x1p27 + 1;

    /** Below this, the partial products of a split can underflow. */
    private static final double SMALLEST_SPLIT = 0x1p-960;

    private ErrorFree() {}

    /** The instruction hands a NaN operand on, while the JDK's fallback returns the canonical NaN. */
    private static boolean keepsNanPayload() {
        long marked = 0x7ff8_0000_0000_0f9eL;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }

    /** {@code a + b - sum} by Knuth's TwoSum. It can give NaN when an operand is the largest finite value. */
    @ForceInline
    public static double sumError(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    /** TwoSum in {@code float}: the sum of two floats far apart in size is not exact in {@code double} either. */
    @ForceInline
    public static float sumError(float a, float b, float sum) {
        float partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    /** {@code a + b - sum} by Dekker's Fast2Sum, for {@code |a| >= |b|}. */
    @ForceInline
    public static double orderedSumError(double a, double b, double sum) {
        return b - (sum - a);
    }

    /** {@code a * b - product}, where {@code product} is the rounded {@code a * b}. */
    @ForceInline
    public static double productError(double a, double b, double product) {
        if (HARDWARE_FMA) {
            return Math.fma(a, b, -product);
        }
        double error = splitProductError(a, b, product);
        return Double.isFinite(error) ? error : scaledProductError(a, b, product);
    }

    /** {@code target - a * b}, where {@code a * b} is within a few units in the last place of {@code target}. */
    @ForceInline
    public static double residual(double target, double a, double b) {
        if (HARDWARE_FMA) {
            return Math.fma(-a, b, target);
        }
        double product = a * b;
        double residual = (target - product) - splitProductError(a, b, product);
        return Double.isFinite(residual) && (Math.abs(target) > SMALLEST_SPLIT || product == 0)
                ? residual
                : scaledResidual(target, a, b);
    }

    /** {@code a * b + c} with one rounding or two, whichever is faster. */
    @ForceInline
    public static double multiplyAdd(double a, double b, double c) {
        return HARDWARE_FMA ? Math.fma(a, b, c) : a * b + c;
    }

    /** {@link #multiplyAdd} without the instruction. It rounds alike, short of underflow and of a tie missed by 2^-53 of a unit. */
    @ForceInline
    public static double emulatedMultiplyAdd(double a, double b, double c) {
        double product = a * b;
        double sum = product + c;
        return HARDWARE_FMA ? sum + (sumError(product, c, sum) + splitProductError(a, b, product)) : sum;
    }

    /** Dekker's product, with Veltkamp's split. It is not finite for a factor above 2^996. */
    @ForceInline
    public static double splitProductError(double a, double b, double product) {
        double highA = highHalf(a);
        double lowA = a - highA;
        double highB = highHalf(b);
        double lowB = b - highB;
        return ((highA * highB - product) + highA * lowB + lowA * highB) + lowA * lowB;
    }

    @ForceInline
    private static double highHalf(double x) {
        double spread = SPLITTER * x;
        return spread - (spread - x);
    }

    /** Near the ends of the range the product itself can overflow, or round away what the split would recover. */
    private static double scaledResidual(double target, double a, double b) {
        double scale = Math.abs(target) > 1 ? 0.5 : Math.abs(target) > SMALLEST_SPLIT ? 1 : 0x1p200;
        boolean scalesFirst = (Math.abs(a) < Math.abs(b)) == (scale > 1);
        double scaled = scale * (scalesFirst ? a : b);
        double other = scalesFirst ? b : a;
        double product = scaled * other;
        return ((scale * target - product) - productError(scaled, other, product)) / scale;
    }

    /** The split overflows above 2^996. */
    private static double scaledProductError(double a, double b, double product) {
        boolean firstIsLarger = Math.abs(a) >= Math.abs(b);
        double larger = firstIsLarger ? a : b;
        double smaller = firstIsLarger ? b : a;
        return splitProductError(larger * 0x1p-54, smaller, product * 0x1p-54) * 0x1p54;
    }
}
