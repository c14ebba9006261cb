package dev.fpe.precision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Arithmetic on bounds, which need few digits but must be rounded to the safe side. */
final class Bounds {
    static final MathContext UP = new MathContext(12, RoundingMode.UP);
    static final MathContext DOWN = new MathContext(12, RoundingMode.DOWN);

    private Bounds() {}

    /** At least {@code |x|}. */
    static BigDecimal above(BigDecimal x) {
        return x.abs(UP);
    }

    /** At most {@code |x| - radius}, where that is positive. */
    static BigDecimal below(BigDecimal x, BigDecimal radius) {
        return x.abs().subtract(radius, DOWN);
    }
}
