package dev.fpe.internal.operations;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.arithmetic.Wide;
import dev.fpe.internal.findings.Cause;
import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.findings.Residuals;
import dev.fpe.internal.findings.Severity;
import dev.fpe.internal.findings.Sites;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Finds comparisons that exact arithmetic would take the other way. Each takes one of the {@link Questions}. */
public final class Comparisons {
    private Comparisons() {}

    @ForceInline
    public static void compare(double a, double b, double ea, double eb, int question, int site) {
        if (areClose(a, ea, b, eb)) {
            ColdPaths.enter(ColdPaths.DECISION, site);
            examine("compare", a, ea, b, eb, question, site);
        } else if (!Questions.has(question, Questions.WITH_ZERO)
                && Questions.asked(question) != Questions.EQUAL
                && (Origins.isLost(a, ea) || Origins.isLost(b, eb))) {
            ColdPaths.enter(ColdPaths.DECISION, site);
            Residuals.compared(a, ea, b, eb);
        }
    }

    @ForceInline
    public static void compare(float a, float b, double ea, double eb, int question, int site) {
        compare((double) a, (double) b, ea, eb, question, site);
    }

    /** A best value is within twice its error of the value, and so is the interval of §10. A NaN is close to anything. */
    @ForceInline
    public static boolean areClose(double a, double ea, double b, double eb) {
        return !(Math.abs(a - b) >= 2.5 * (Math.abs(ea) + Math.abs(eb)));
    }

    @DontInline
    public static void examine(String operation, double a, double ea, double b, double eb, int question, int site) {
        if (isRange(ea) || isRange(eb)) {
            examineOutOfRange(operation, new Comparison(a, ea, b, eb, question, site));
            return;
        }
        if ((a == b && ea == eb) || !isFinite(a) || !isFinite(b)) {
            return;
        }
        Comparison comparison = new Comparison(a, ea, b, eb, question, site);
        int best = bestOrder(a, ea, b, eb, site);
        int exact = Estimates.exactOrder(a, ea, b, eb);
        if (comparison.lacksExactOperand()) {
            comparison.reportUndefined(operation);
        } else if (comparison.differsFrom(exact) && comparison.mergesNumbers()) {
            comparison.report(operation, Cause.MERGED, exact, Severity.WARNING);
        } else if (comparison.differsFrom(best)) {
            judge(operation, comparison, best);
        } else if (comparison.differsFrom(exact)) {
            comparison.report(operation, Cause.ROUNDING, exact, Severity.NOTE);
        } else if (comparison.differsFrom(0) && Estimates.overlap(a, ea, b, eb)) {
            comparison.report(operation, Cause.ROUNDING, 0, Severity.NOTE);
        }
    }

    /** The sign of the difference of the best values. */
    static int bestOrder(double a, double ea, double b, double eb, int site) {
        int exact = Estimates.exactOrder(a, ea, b, eb);
        boolean same = Sites.round(Estimates.best(a, ea), site) == Sites.round(Estimates.best(b, eb), site);
        return same ? 0 : exact;
    }

    private static void examineOutOfRange(String operation, Comparison comparison) {
        if (comparison.testsForNonFinite()) {
            comparison.catchBoth();
            return;
        }
        Wide gap = comparison.exactGap();
        int exact = (int) Math.signum(gap.fraction());
        if (!Double.isNaN(gap.fraction()) && comparison.differsFrom(exact)) {
            judge(operation, comparison, exact);
        }
    }

    /** Exact arithmetic goes the other way. That is a warning, unless one of these rules finds it harmless. */
    private static void judge(String operation, Comparison comparison, int exact) {
        if (comparison.testsForUnderflow()) {
            comparison.catchBoth();
            comparison.report(
                    operation, Cause.UNDERFLOW, exact, comparison.skipsZero() ? Severity.NOTE : Severity.WARNING);
        } else if (comparison.isWithOwnCopy()) {
            comparison.report(operation, Cause.DROPPED, exact, Severity.NOTE);
        } else if (comparison.isHarmlessTie()) {
            comparison.report(operation, Cause.TIE, exact, Severity.NOTE);
        } else if (comparison.isOfResidual()) {
            comparison.report(operation, Cause.RESIDUAL, exact, Severity.NOTE);
        } else {
            comparison.report(operation, comparison.cause(), exact, Severity.WARNING);
        }
    }
}
