package dev.fpe.internal.operations;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.findings.Fault;
import dev.fpe.internal.findings.Sites;
import dev.fpe.internal.findings.Suspicions;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Finds conversions to whole numbers that exact arithmetic would land elsewhere. */
public final class Conversions {
    private Conversions() {}

    @ForceInline
    public static void toInt(double x, double ex, int site) {
        check(Rule.INT, x, ex, Math.rint(x), site);
    }

    @ForceInline
    public static void toLong(double x, double ex, int site) {
        check(Rule.LONG, x, ex, Math.rint(x), site);
    }

    @ForceInline
    public static double floor(double x, double ex, double result, int site) {
        check(Rule.FLOOR, x, ex, Math.rint(x), site);
        return errorOfWhole(x, ex, result, site);
    }

    @ForceInline
    public static double ceil(double x, double ex, double result, int site) {
        check(Rule.CEIL, x, ex, Math.rint(x), site);
        return errorOfWhole(x, ex, result, site);
    }

    @ForceInline
    public static double rint(double x, double ex, double result, int site) {
        check(Rule.RINT, x, ex, Math.floor(x) + 0.5, site);
        return errorOfWhole(x, ex, result, site);
    }

    @ForceInline
    public static void round(double x, double ex, long result, int site) {
        check(Rule.ROUND, x, ex, Math.floor(x) + 0.5, site);
    }

    @ForceInline
    public static void round(double x, double ex, int result, int site) {
        check(Rule.ROUND, x, ex, Math.floor(x) + 0.5, site);
    }

    /**
     * A whole number is exact, as after a cast: a wrong one has its finding already. Where every value is whole, nothing
     * was decided and the error stays.
     */
    @ForceInline
    private static double errorOfWhole(double x, double ex, double result, int site) {
        return result == x && Math.abs(x) >= (Sites.isSingle(site) ? 0x1p23 : 0x1p52) ? ex : 0;
    }

    @ForceInline
    private static void check(Rule rule, double x, double ex, double nearestStep, int site) {
        if (Math.abs(x - nearestStep) < 2.5 * Math.abs(ex)) {
            ColdPaths.enter(ColdPaths.DECISION, site);
            examine(rule, x, ex, nearestStep, site);
        }
    }

    @DontInline
    private static void examine(Rule rule, double x, double ex, double step, int site) {
        double computed = rule.apply(x);
        double best = rule.apply(Sites.round(Estimates.best(x, ex), site));
        boolean certain = best != computed;
        double other = best;
        if (!certain) {
            int side = Estimates.exactOrder(x, ex, step, 0);
            other = rule.apply(step + side * 0.25);
            other = other == computed && Estimates.overlap(x, ex, step, 0) ? rule.apply(step) : other;
        }
        if (other != computed) {
            Suspicions.decision(
                    Fault.SUSPECT_CONVERSION, rule.label, x, ex, Double.NaN, 0, computed, other, certain, site);
        }
    }

    private enum Rule {
        INT("(int)"),
        LONG("(long)"),
        FLOOR("floor"),
        CEIL("ceil"),
        RINT("rint"),
        ROUND("round");

        private final String label;

        Rule(String label) {
            this.label = label;
        }

        double apply(double x) {
            return switch (this) {
                case INT -> (int) x;
                case LONG -> (double) (long) x;
                case FLOOR -> Math.floor(x);
                case CEIL -> Math.ceil(x);
                case RINT -> Math.rint(x);
                case ROUND -> (double) Math.round(x);
            };
        }
    }
}
