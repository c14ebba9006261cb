package dev.fpe.internal.numerics;

import static dev.fpe.internal.numerics.ErrorFree.multiplyAdd;
import static dev.fpe.internal.numerics.ErrorFree.sumError;

import jdk.internal.vm.annotation.ForceInline;

/** The twin of {@link DoubleErrors} for {@code float}, where {@code double} is the accumulator of §3. */
public final class FloatErrors {
    private FloatErrors() {}

    @ForceInline
    public static double sum(float a, double ea, float b, double eb, float sum) {
        return (ea + eb) + sumError(a, b, sum);
    }

    @ForceInline
    public static double product(float a, double ea, float b, double eb, float product) {
        return multiplyAdd(ea, b + eb, multiplyAdd(a, eb, multiplyAdd(a, b, -(double) product)));
    }

    /** {@link #product} with an exact factor. */
    @ForceInline
    public static double scaled(float a, double ea, float factor, float product) {
        return multiplyAdd(ea, factor, multiplyAdd(a, factor, -(double) product));
    }

    @ForceInline
    public static double quotient(float a, double ea, float b, double eb, float quotient) {
        double negated = -(double) quotient;
        return multiplyAdd(negated, eb, multiplyAdd(negated, b, a) + ea) / (b + eb);
    }

    /** The error of a square root that was rounded to {@code float}. */
    @ForceInline
    public static double root(double a, double ea, double root) {
        double wide = Math.sqrt(a);
        return (wide - root) + DoubleErrors.root(a, ea, wide);
    }

    /** The error of {@code (float) a}. */
    @ForceInline
    public static double narrowed(double a, double ea, float narrowed) {
        return ea + (a - narrowed);
    }

    /** The error of {@code fma(a, b, c)}. */
    @ForceInline
    public static double fused(float a, double ea, float b, double eb, float c, double ec, float result) {
        double product = (double) a * b;
        double sum = product + c;
        return multiplyAdd(ea, b + eb, multiplyAdd(a, eb, ec)) + ((sum - result) + sumError(product, c, sum));
    }
}
