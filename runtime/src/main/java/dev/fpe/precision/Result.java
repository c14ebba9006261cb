package dev.fpe.precision;

import dev.fpe.internal.numerics.precise.DecimalFunctions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A value that meets the accuracy that was asked for.
 *
 * @param estimate the exact value is no further than this from {@code value}
 * @param format the precision that was needed
 */
public record Result(BigDecimal value, BigDecimal estimate, Format format) {
    private static final MathContext SHOWN_ESTIMATE = new MathContext(2, RoundingMode.UP);

    /** The nearest {@code double}, whose own rounding error is not part of the estimate. */
    public double doubleValue() {
        return value.doubleValue();
    }

    /** Shows the value down to the digits of the estimate. */
    @Override
    public String toString() {
        if (estimate.signum() == 0) {
            return value + " (exact, in " + format + ")";
        }
        int digits = Math.max(1, DecimalFunctions.magnitude(value) - DecimalFunctions.magnitude(estimate) + 2);
        return value.round(new MathContext(digits)) + " +/- " + estimate.round(SHOWN_ESTIMATE) + " (in " + format + ")";
    }
}
