package dev.fpe.internal.interpreting.operations;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.hotspot.ColdPaths;
import dev.fpe.internal.interpreting.rules.Comparison;
import dev.fpe.internal.interpreting.rules.Questions;
import dev.fpe.internal.interpreting.rules.Residuals;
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
        boolean outOfRange = isRange(ea) || isRange(eb);
        if (outOfRange || (isFinite(a) && isFinite(b) && (a != b || ea != eb))) {
            new Comparison(a, ea, b, eb, question, site).judge(operation);
        }
    }
}
