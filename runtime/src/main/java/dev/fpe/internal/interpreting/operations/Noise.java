package dev.fpe.internal.interpreting.operations;

import dev.fpe.internal.findings.Origins;
import jdk.internal.vm.annotation.ForceInline;

/** Errors cancel too. What is left of them below their own precision says nothing, and must not become a finding. */
public final class Noise {
    private Noise() {}

    /** The share of an operand's error term that cannot be trusted. */
    @ForceInline
    public static double share(double value, double error) {
        return Origins.noiseOf(Origins.of(value, error));
    }

    @ForceInline
    public static double of(double value, double error) {
        return share(value, error) * Math.abs(error);
    }

    /** The error, made that of an exact value or of a true zero if it is within the noise of being so. */
    @ForceInline
    public static double removed(double value, double error, double noise) {
        if (Math.abs(error) <= noise) {
            return 0;
        }
        return Math.abs(value + error) <= noise ? -value : error;
    }

    /** {@link #removed}, for the sum or difference of two operands. */
    @ForceInline
    static double removedFromSum(double a, double ea, double b, double eb, double sum, double error) {
        return removed(sum, error, of(a, ea) + of(b, eb));
    }
}
