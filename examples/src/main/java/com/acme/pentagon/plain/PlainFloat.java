package com.acme.pentagon.plain;

import dev.fpe.Shadow;
import java.math.BigDecimal;

/** The machine's own {@code float} arithmetic. */
public final class PlainFloat extends Plain<PlainFloat> {
    private final float x;

    private PlainFloat(float x, double earlierRe) {
        super(x, earlierRe);
        this.x = x;
    }

    /** An input with its conversion error (§3). */
    public static PlainFloat convert(BigDecimal exact) {
        float nearest = Shadow.exact(exact.floatValue());
        return new PlainFloat(
                Shadow.withError(
                        nearest, exact.subtract(new BigDecimal(nearest)).doubleValue()),
                0);
    }

    @Override
    public PlainFloat plus(PlainFloat other) {
        return new PlainFloat(x + other.x, maxReWith(other));
    }

    @Override
    public PlainFloat minus(PlainFloat other) {
        return new PlainFloat(x - other.x, maxReWith(other));
    }

    @Override
    public PlainFloat times(PlainFloat other) {
        return new PlainFloat(x * other.x, maxReWith(other));
    }

    @Override
    public PlainFloat dividedBy(PlainFloat other) {
        return new PlainFloat(x / other.x, maxReWith(other));
    }
}
