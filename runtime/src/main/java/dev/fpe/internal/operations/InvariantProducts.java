package dev.fpe.internal.operations;

import static dev.fpe.internal.findings.Origins.isSound;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.arithmetic.DoubleErrors;
import dev.fpe.internal.arithmetic.FloatErrors;
import jdk.internal.vm.annotation.ForceInline;

/**
 * Products that are the same in each round of a loop. JDK 17 moves no fused multiply-add out of a loop, and the operands
 * of those that stay crowd the loop's own values out of the registers.
 */
public final class InvariantProducts {
    private InvariantProducts() {}

    @ForceInline
    public static double multiply(double a, double b, double ea, double eb, int site) {
        double error = DoubleErrors.unfusedProduct(a, ea, b, eb, a * b);
        return isSound(a * b, error, ColdPaths.MULTIPLY, site) ? error : DoubleOps.multiply(a, b, ea, eb, site);
    }

    @ForceInline
    public static double multiply(float a, float b, double ea, double eb, int site) {
        double error = FloatErrors.unfusedProduct(a, ea, b, eb, a * b);
        return isSound(a * b, error, ColdPaths.MULTIPLY, site) ? error : FloatOps.multiply(a, b, ea, eb, site);
    }
}
