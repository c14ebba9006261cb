package dev.fpe.internal.interpreting.rules;

import static dev.fpe.internal.findings.RangeShadows.isRange;

import dev.fpe.internal.findings.Occurrence;
import org.jspecify.annotations.Nullable;

/**
 * One conversion to a whole number that is within its error of a step.
 *
 * @param step the nearest value at which the result jumps
 */
public record Conversion(Rounding rounding, double x, double ex, double step, int site) {
    /** Reports it under the first {@link ConversionRule} that has another outcome, if any does. */
    public void judge() {
        for (ConversionRule rule : isRange(ex) ? ConversionRule.FOR_RANGE_SHADOWS : ConversionRule.FOR_ERRORS) {
            String other = rule.otherOutcome(this);
            if (other != null) {
                Occurrence.Decided outcome = new Occurrence.Decided(textOf(computed()), other);
                Suspicions.conversion(rounding.label(), rule.cause(), x, ex, outcome, rule.level(), site);
                return;
            }
        }
    }

    double computed() {
        return rounding.apply(x);
    }

    /** The outcome for another operand, or null if it is the computed one. */
    @Nullable
    String outcomeIfOther(double operand) {
        double other = rounding.apply(operand);
        return other == computed() ? null : textOf(other);
    }

    private static String textOf(double whole) {
        return Math.abs(whole) <= 0x1p63 ? Long.toString((long) whole) : Double.toString(whole);
    }
}
