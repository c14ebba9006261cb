package dev.fpe.internal.operations;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.arithmetic.Wide;
import dev.fpe.internal.findings.Cause;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Occurrence;
import dev.fpe.internal.findings.RangeShadows;
import dev.fpe.internal.findings.Severity;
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
        return errorOfWhole(x, ex, site);
    }

    @ForceInline
    public static double ceil(double x, double ex, double result, int site) {
        check(Rule.CEIL, x, ex, Math.rint(x), site);
        return errorOfWhole(x, ex, site);
    }

    @ForceInline
    public static double rint(double x, double ex, double result, int site) {
        check(Rule.RINT, x, ex, Math.floor(x) + 0.5, site);
        return errorOfWhole(x, ex, site);
    }

    @ForceInline
    public static void round(double x, double ex, long result, int site) {
        check(Rule.ROUND, x, ex, Math.floor(x) + 0.5, site);
    }

    @ForceInline
    public static void round(double x, double ex, int result, int site) {
        check(Rule.ROUND_TO_INT, x, ex, Math.floor(x) + 0.5, site);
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
    private static void check(Rule rule, double x, double ex, double nearestStep, int site) {
        if (!(Math.abs(x - nearestStep) >= 2.5 * Math.abs(ex))) {
            ColdPaths.enter(ColdPaths.DECISION, site);
            examine(rule, x, ex, nearestStep, site);
        }
    }

    @DontInline
    private static void examine(Rule rule, double x, double ex, double step, int site) {
        if (isRange(ex)) {
            examineOutOfRange(rule, x, ex, site);
            return;
        }
        if (!isFinite(x)) {
            return;
        }
        if (Double.isNaN(Losses.best(x, ex))) {
            report(rule, Cause.ROUNDING, x, ex, "no answer", Severity.WARNING, site);
            return;
        }
        double computed = rule.apply(x);
        double ulp = Sites.isSingle(site) ? Math.ulp((float) x) : Math.ulp(x);
        double best = rule.apply(Sites.round(Estimates.best(x, ex), site));
        if (ulp > 1 && missesWholeNumber(rule, x, ex)) {
            report(rule, Cause.NARROWING, x, ex, Long.toString((long) x + Math.round(ex)), Severity.WARNING, site);
        } else if (best != computed) {
            report(rule, Cause.ROUNDING, x, ex, textOf(best), Severity.WARNING, site);
        } else {
            double other = rule.apply(step + Estimates.exactOrder(x, ex, step, 0) * 0.25);
            other = other == computed && Estimates.overlap(x, ex, step, 0) ? rule.apply(step) : other;
            if (other != computed) {
                report(rule, Cause.ROUNDING, x, ex, textOf(other), Severity.NOTE, site);
            }
        }
    }

    private static void examineOutOfRange(Rule rule, double x, double shadow, int site) {
        Wide exact = RangeShadows.exact(x, shadow);
        double other = rule.apply(exact.toDouble());
        boolean castsAlike = other == rule.apply(x) || exact.overflows(Sites.isSingle(site));
        if (!castsAlike && (rule.casts() || isFinite(x))) {
            report(
                    rule,
                    Cause.ROUNDING,
                    x,
                    shadow,
                    exact.isUnknown() ? "unknown" : textOf(other),
                    Severity.WARNING,
                    site);
        }
    }

    /** Where not every whole number has a value of the type, the best value can be as far off as the value. */
    private static boolean missesWholeNumber(Rule rule, double x, double ex) {
        return rule.casts()
                && Math.abs(ex) >= 1 - Estimates.RESOLUTION
                && Math.abs(x) + Math.abs(ex) < (rule == Rule.INT || rule == Rule.ROUND_TO_INT ? 0x1p31 : 0x1p63);
    }

    private static void report(Rule rule, Cause cause, double x, double ex, String exact, Severity level, int site) {
        Occurrence.Decided outcome = new Occurrence.Decided(textOf(rule.apply(x)), exact);
        Suspicions.conversion(rule.label, cause, x, ex, outcome, level, site);
    }

    private static String textOf(double whole) {
        return Math.abs(whole) <= 0x1p63 ? Long.toString((long) whole) : Double.toString(whole);
    }

    private enum Rule {
        INT("(int)"),
        LONG("(long)"),
        FLOOR("floor"),
        CEIL("ceil"),
        RINT("rint"),
        ROUND("round"),
        ROUND_TO_INT("round");

        private final String label;

        Rule(String label) {
            this.label = label;
        }

        boolean casts() {
            return this != FLOOR && this != CEIL && this != RINT;
        }

        double apply(double x) {
            return switch (this) {
                case INT -> (int) x;
                case LONG -> (double) (long) x;
                case FLOOR -> Math.floor(x);
                case CEIL -> Math.ceil(x);
                case RINT -> Math.rint(x);
                case ROUND -> (double) Math.round(x);
                case ROUND_TO_INT -> (int) ROUND.apply(x);
            };
        }
    }
}
