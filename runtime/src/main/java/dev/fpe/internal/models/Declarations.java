package dev.fpe.internal.models;

import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.findings.Cause;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Sites;
import dev.fpe.internal.operations.Noise;

/** What the methods of {@code dev.fpe.Shadow} do in audited code. */
public final class Declarations {
    private Declarations() {}

    public static double errorOf(double x, double ex, int site) {
        return Noise.untagged(x, ex);
    }

    public static int digitsOf(double x, double ex, int site) {
        int exact = Sites.isSingle(site) ? 9 : 17;
        return Estimates.correctDigits(x, ex, ex == 0 ? exact : exact - 1);
    }

    public static double withError(double x, double ex, double declared, double ignored, double result, int site) {
        return Losses.born("withError", Cause.DECLARED, x, declared, site);
    }
}
