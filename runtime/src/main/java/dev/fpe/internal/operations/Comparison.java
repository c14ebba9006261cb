package dev.fpe.internal.operations;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Decimals;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.arithmetic.Fractions;
import dev.fpe.internal.arithmetic.Wide;
import dev.fpe.internal.findings.Cause;
import dev.fpe.internal.findings.Fault;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Occurrence;
import dev.fpe.internal.findings.Origin;
import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.findings.RangeShadows;
import dev.fpe.internal.findings.Ranges;
import dev.fpe.internal.findings.Residuals;
import dev.fpe.internal.findings.Severity;
import dev.fpe.internal.findings.Sites;
import dev.fpe.internal.findings.Suspicions;
import java.math.BigDecimal;

/** One close comparison, and the rules that tell what it means. */
record Comparison(double a, double ea, double b, double eb, int question, int site) {
    boolean differsFrom(int order) {
        return Questions.separates(question, computed(), order);
    }

    /** After a division by what is really zero, nobody can say which way exact arithmetic goes. */
    boolean lacksExactOperand() {
        return Double.isNaN(Losses.best(a, ea)) || Double.isNaN(Losses.best(b, eb));
    }

    /** Different whole numbers, or quotients of them, were rounded to one value. */
    boolean mergesNumbers() {
        boolean single = Sites.isSingle(site);
        return a == b
                && !Questions.has(question, Questions.BRANCHES_MEET)
                && Math.abs(ea - eb) > Estimates.RESOLUTION * Math.ulp(a)
                && Fractions.isRoundedOnce(a, ea, single)
                && Fractions.isRoundedOnce(b, eb, single)
                && (Math.abs(ea - eb) >= 1 || (ea != 0 && eb != 0));
    }

    /** {@code x != x}, or a comparison with an infinity or with the largest finite number. */
    boolean testsForNonFinite() {
        boolean withItself =
                Double.compare(a, b) == 0 && Double.doubleToRawLongBits(ea) == Double.doubleToRawLongBits(eb);
        return (withItself && (Double.isNaN(a) || Questions.asked(question) == Questions.EQUAL))
                || (!isFinite(a) && isEndOfRange(b, eb))
                || (!isFinite(b) && isEndOfRange(a, ea));
    }

    /** The program asks whether a value that has underflowed is zero, as it would ask whether it is infinite. */
    boolean testsForUnderflow() {
        Origin origin = ea == 0 ? Origins.behind(b, eb) : eb == 0 ? Origins.behind(a, ea) : null;
        return origin != null
                && origin.isOutOfRange()
                && a == 0
                && b == 0
                && (Questions.asked(question) == Questions.EQUAL || skipsZero());
    }

    boolean skipsZero() {
        return Questions.has(question, Questions.SKIPS_ZERO);
    }

    /** The same bits, of which one side has come through code that dropped its error, or through text. */
    boolean isWithOwnCopy() {
        return a == b && a != 0 && !Questions.has(question, Questions.WITH_CONSTANT) && (isFresh(ea) || isFresh(eb));
    }

    /** The branches give the same for equal operands, and these are equal to within the threshold. */
    boolean isHarmlessTie() {
        double gap = Math.max(Math.abs(a - b), Math.abs(exactGap().toDouble()));
        return Questions.has(question, Questions.BRANCHES_MEET)
                && (gap < Settings.EPS || gap < Settings.RTHD * Math.abs(a) || (a == b && !isFinite(a)));
    }

    boolean isOfResidual() {
        return Residuals.isAtTolerance(a, ea, b, eb) || Residuals.isAtTolerance(b, eb, a, ea);
    }

    Cause cause() {
        Origin origin = isRange(eb) || ea == 0 ? Origins.behind(b, eb) : Origins.behind(a, ea);
        if (origin != null && origin.way() == Origin.Way.UNDERFLOW) {
            return Cause.UNDERFLOW;
        }
        boolean overflowed = RangeShadows.exact(a, ea).overflows(Sites.isSingle(site))
                || RangeShadows.exact(b, eb).overflows(Sites.isSingle(site));
        return overflowed ? Cause.OVERFLOW : Cause.ROUNDING;
    }

    /** The exact {@code a - b}, roughly. */
    Wide exactGap() {
        Wide first = RangeShadows.exact(a, ea);
        Wide gap = first.minus(RangeShadows.exact(b, eb));
        boolean unresolved = (isRange(ea) || isRange(eb)) && gap.isBelow(RangeShadows.RESOLUTION, first);
        return unresolved ? Wide.UNKNOWN : gap;
    }

    void catchBoth() {
        Ranges.caught(a, ea, site);
        Ranges.caught(b, eb, site);
    }

    void report(String operation, Cause cause, int exact, Severity level) {
        report(operation, cause, nameOf(exact), level);
    }

    void reportUndefined(String operation) {
        report(operation, Cause.ROUNDING, "no answer", Severity.NOTE);
    }

    private void report(String operation, Cause cause, String exact, Severity level) {
        String taken = Double.isNaN(a) || Double.isNaN(b) ? "unordered" : nameOf(computed());
        Occurrence.Decided outcome = new Occurrence.Decided(taken, exact);
        Occurrence occurrence = new Occurrence(operation, cause, Sites.isSingle(site), a, ea, b, eb, outcome);
        // The greater of two numbers is no more wrong than they are, and is judged by what becomes of it.
        boolean onlyPicks =
                Questions.has(question, Questions.BRANCHES_MEET) && !Questions.has(question, Questions.WITH_CONSTANT);
        Suspicions.decision(Fault.SUSPECT_COMPARISON, occurrence, level, !onlyPicks, site);
    }

    private int computed() {
        return a == b ? 0 : a < b ? -1 : a > b || !Questions.has(question, Questions.NAN_IS_LESS) ? 1 : -1;
    }

    private boolean isEndOfRange(double value, double shadow) {
        return !isRange(shadow) && !(Math.abs(value) < (Sites.isSingle(site) ? Float.MAX_VALUE : Double.MAX_VALUE));
    }

    /** Whether it is the error that the value starts with when it comes from elsewhere. */
    private boolean isFresh(double error) {
        if (error == 0 || !(Math.abs(error) <= Math.ulp(a) * (Sites.isSingle(site) ? 0x1p28 : 0.5))) {
            return error == 0;
        }
        String text = Sites.isSingle(site) ? Float.toString((float) a) : Double.toString(a);
        return Math.abs(Decimals.distance(a, new BigDecimal(text)) / error - 1) < Estimates.RESOLUTION;
    }

    private static String nameOf(int order) {
        return order < 0 ? "less" : order > 0 ? "greater" : "equal";
    }
}
