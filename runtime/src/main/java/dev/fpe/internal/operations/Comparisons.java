package dev.fpe.internal.operations;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.findings.Fault;
import dev.fpe.internal.findings.Sites;
import dev.fpe.internal.findings.Suspicions;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Finds comparisons that exact arithmetic would take the other way. A test and its negation are one question. */
public final class Comparisons {
    /** {@code ==} or {@code !=}. */
    public static final int EQUAL = 0;

    /** {@code <} or {@code >=}. */
    public static final int LESS = -1;

    /** {@code >} or {@code <=}. */
    public static final int GREATER = 1;

    /** All three outcomes matter, as in {@link Double#compare}. */
    public static final int ORDER = 2;

    private Comparisons() {}

    @ForceInline
    public static void compare(double a, double b, double ea, double eb, int question, int site) {
        // A best value is within twice its error of the value, and so is the interval of §10.
        if (Math.abs(a - b) < 2.5 * (Math.abs(ea) + Math.abs(eb))) {
            ColdPaths.enter(ColdPaths.DECISION, site);
            examine(a, ea, b, eb, question, site);
        }
    }

    @ForceInline
    public static void compare(float a, float b, double ea, double eb, int question, int site) {
        compare((double) a, (double) b, ea, eb, question, site);
    }

    /** The sign of the difference of the best values. */
    static int bestOrder(double a, double ea, double b, double eb, int site) {
        int exact = Estimates.exactOrder(a, ea, b, eb);
        boolean same = Sites.round(Estimates.best(a, ea), site) == Sites.round(Estimates.best(b, eb), site);
        return same ? 0 : exact;
    }

    @DontInline
    private static void examine(double a, double ea, double b, double eb, int question, int site) {
        if (a == b && ea == eb) {
            return;
        }
        int computed = a == b ? 0 : a < b ? -1 : 1;
        int best = bestOrder(a, ea, b, eb, site);
        int exact = Estimates.exactOrder(a, ea, b, eb);
        boolean certain = differ(computed, best, question);
        if (certain
                || differ(computed, exact, question)
                || (differ(computed, 0, question) && Estimates.overlap(a, ea, b, eb))) {
            int other = certain ? best : differ(computed, exact, question) ? exact : 0;
            Suspicions.decision(Fault.SUSPECT_COMPARISON, "compare", a, ea, b, eb, computed, other, certain, site);
        }
    }

    private static boolean differ(int order, int other, int question) {
        return question == ORDER ? order != other : (order == question) != (other == question);
    }
}
