package dev.fpe.internal.numerics;

import static dev.fpe.internal.numerics.ErrorFree.multiplyAdd;
import static dev.fpe.internal.numerics.ErrorFree.productError;
import static dev.fpe.internal.numerics.ErrorFree.residual;
import static dev.fpe.internal.numerics.ErrorFree.sumError;

import jdk.internal.vm.annotation.ForceInline;

/**
 * The error of a {@code double} operation on operands {@code a + ea} and {@code b + eb}: equations (2.2) to (2.8) with
 * the higher-order terms kept. Each is good to a few roundings of its largest term, and is not finite where the result
 * or the exact result is not.
 */
public final class DoubleErrors {
    /** Below this relative error, four terms of a square root's series are all that a double can hold. */
    private static final double SERIES_LIMIT = 0x1p-13;

    private DoubleErrors() {}

    @ForceInline
    public static double sum(double a, double ea, double b, double eb, double sum) {
        return (ea + eb) + sumError(a, b, sum);
    }

    /** {@link #sum} of {@code a} and {@code -b}, without the negations. */
    @ForceInline
    public static double difference(double a, double ea, double b, double eb, double difference) {
        double partOfB = a - difference;
        return (ea - eb) + ((a - (difference + partOfB)) + (partOfB - b));
    }

    @ForceInline
    public static double product(double a, double ea, double b, double eb, double product) {
        return multiplyAdd(ea, b + eb, multiplyAdd(a, eb, productError(a, b, product)));
    }

    /** {@link #product} with an exact factor. */
    @ForceInline
    public static double scaled(double a, double ea, double factor, double product) {
        return multiplyAdd(ea, factor, productError(a, factor, product));
    }

    @ForceInline
    public static double quotient(double a, double ea, double b, double eb, double quotient) {
        return multiplyAdd(-quotient, eb, residual(a, quotient, b) + ea) / (b + eb);
    }

    @ForceInline
    public static double root(double a, double ea, double root) {
        double excess = residual(a, root, root) + ea;
        if (Math.abs(ea) < SERIES_LIMIT * a - Double.MIN_NORMAL) {
            // The series is in ea / a, so that none of it waits for the root.
            double reciprocal = 1 / a;
            double share = ea * reciprocal;
            double slope =
                    multiplyAdd(share, multiplyAdd(share, multiplyAdd(share, -5.0 / 128, 1.0 / 16), -1.0 / 8), 0.5);
            return excess * (root * reciprocal * slope);
        }
        return excess == 0 ? 0 : excess / (root + Math.sqrt(a + ea));
    }

    /** The error of {@code fma(a, b, c)}, after Boldo and Muller's exact error of a fused multiply-add, if {@code a * b} is finite. */
    @ForceInline
    public static double fused(double a, double ea, double b, double eb, double c, double ec, double result) {
        double product = a * b;
        double productTail = productError(a, b, product);
        double low = c + productTail;
        double high = product + low;
        double local = ((high - result) + sumError(product, low, high)) + sumError(c, productTail, low);
        return multiplyAdd(ea, b + eb, multiplyAdd(a, eb, ec)) + local;
    }

    /** The error of {@code (double) whole}. */
    @ForceInline
    public static double fromLong(long whole, double converted) {
        long low = whole & 0xffff_ffffL;
        return ((double) (whole - low) - converted) + (double) low;
    }
}
