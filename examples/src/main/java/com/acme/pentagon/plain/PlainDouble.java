package com.acme.pentagon.plain;

import dev.fpe.Shadow;
import java.math.BigDecimal;

/** The machine's own {@code double} arithmetic. */
public final class PlainDouble extends Plain<PlainDouble> {
    private final double x;

    private PlainDouble(double x, double earlierRe) {
        super(x, earlierRe);
        this.x = x;
    }

    /** An input with its conversion error (§3). */
    public static PlainDouble convert(BigDecimal exact) {
        double nearest = Shadow.exact(exact.doubleValue());
        return new PlainDouble(
                Shadow.withError(
                        nearest, exact.subtract(new BigDecimal(nearest)).doubleValue()),
                0);
    }

    @Override
    public PlainDouble plus(PlainDouble other) {
        return new PlainDouble(x + other.x, maxReWith(other));
    }

    @Override
    public PlainDouble minus(PlainDouble other) {
        return new PlainDouble(x - other.x, maxReWith(other));
    }

    @Override
    public PlainDouble times(PlainDouble other) {
        return new PlainDouble(x * other.x, maxReWith(other));
    }

    @Override
    public PlainDouble dividedBy(PlainDouble other) {
        return new PlainDouble(x / other.x, maxReWith(other));
    }
}
