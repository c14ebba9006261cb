package com.acme.pentagon;

import java.math.BigDecimal;

/** A number of the format on trial, with the paper's triple (5.1). */
public interface Scalar<S extends Scalar<S>> extends Field<S> {
    /** EPS / RTHD, which §5 holds fixed while RTHD varies. */
    double EEZ = 1e-6;

    boolean isFinite();

    BigDecimal exactValue();

    double estimatedError();

    double maxRe();
}
