package dev.fpe.internal.interpreting.operations;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.Sites;
import dev.fpe.internal.hotspot.ColdPaths;
import dev.fpe.internal.interpreting.rules.Conversion;
import dev.fpe.internal.interpreting.rules.Rounding;
import dev.fpe.internal.tracing.Traces;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Finds conversions to whole numbers that exact arithmetic would land elsewhere. */
public final class Conversions {
    private Conversions() {}

    @ForceInline
    public static void toInt(double x, double ex, int site) {
        check(Rounding.INT, x, ex, Math.rint(x), site);
    }

    @ForceInline
    public static void toLong(double x, double ex, int site) {
        check(Rounding.LONG, x, ex, Math.rint(x), site);
    }

    @ForceInline
    public static double floor(double x, double ex, double result, int site) {
        check(Rounding.FLOOR, x, ex, Math.rint(x), site);
        return errorOfWhole(x, ex, site);
    }

    @ForceInline
    public static double ceil(double x, double ex, double result, int site) {
        check(Rounding.CEIL, x, ex, Math.rint(x), site);
        return errorOfWhole(x, ex, site);
    }

    @ForceInline
    public static double rint(double x, double ex, double result, int site) {
        check(Rounding.RINT, x, ex, Math.floor(x) + 0.5, site);
        return errorOfWhole(x, ex, site);
    }

    @ForceInline
    public static void round(double x, double ex, long result, int site) {
        check(Rounding.ROUND, x, ex, Math.floor(x) + 0.5, site);
    }

    @ForceInline
    public static void round(double x, double ex, int result, int site) {
        check(Rounding.ROUND_TO_INT, x, ex, Math.floor(x) + 0.5, site);
    }

    /**
     * A whole number is exact, as after a cast: a wrong one has its finding already. Where every value is whole, nothing
     * was decided and the error stays.
     */
    @ForceInline
    private static double errorOfWhole(double x, double ex, int site) {
        return !(Math.abs(x) < (Sites.isSingle(site) ? 0x1p23 : 0x1p52)) ? ex : 0;
    }

    @ForceInline
    private static void check(Rounding rounding, double x, double shadow, double nearestStep, int site) {
        double ex = Traces.errorOf(x, shadow);
        if (!(Math.abs(x - nearestStep) >= 2.5 * Math.abs(ex))) {
            ColdPaths.enter(ColdPaths.DECISION, site);
            examine(rounding, x, ex, nearestStep, site);
        }
    }

    @DontInline
    private static void examine(Rounding rounding, double x, double ex, double step, int site) {
        if (isRange(ex) || isFinite(x)) {
            new Conversion(rounding, x, ex, step, site).judge();
        }
    }
}
