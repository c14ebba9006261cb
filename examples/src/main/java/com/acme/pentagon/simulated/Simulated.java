package com.acme.pentagon.simulated;

import com.acme.pentagon.Scalar;
import java.math.BigDecimal;

/** The paper's own arithmetic, (2.2) to (2.8) and (4.2). Unlike the agent's, it is of first order on purpose. */
public final class Simulated implements Scalar<Simulated> {
    private final SimulatedFormat format;
    private final Binary value;
    private final Binary error;

    /** NaN marks all that comes of a division by zero. */
    private final double maxRe;

    private Simulated(SimulatedFormat format, Binary value, Binary error, double earlierRe) {
        this.format = format;
        this.value = value;
        this.error = error;
        double plain = error.isZero() ? 0 : Math.abs(error.doubleValue() / value.doubleValue());
        maxRe = Math.max(earlierRe, Math.min(plain, Math.abs(value.plus(error).doubleValue()) / EEZ));
    }

    /** Equations (3.1) to (3.3), with the sign of the local error as in (2.7). */
    static Simulated store(SimulatedFormat format, Binary result, Binary propagated, double earlierRe) {
        Binary accumulator = result.rounded(format.accumulatorBits());
        Binary value = accumulator.rounded(format.valueBits());
        Binary error = propagated.plus(accumulator.minus(value)).rounded(format.errorBits());
        return new Simulated(format, value, error, earlierRe);
    }

    @Override
    public Simulated plus(Simulated other) {
        return store(other, value.plus(other.value), error.plus(other.error));
    }

    @Override
    public Simulated minus(Simulated other) {
        return store(other, value.minus(other.value), error.minus(other.error));
    }

    @Override
    public Simulated times(Simulated other) {
        return store(other, value.times(other.value), other.value.times(error).plus(value.times(other.error)));
    }

    @Override
    public Simulated dividedBy(Simulated other) {
        if (other.value.isZero()) {
            return new Simulated(format, Binary.ZERO, Binary.ZERO, Double.NaN);
        }
        int bits = format.accumulatorBits();
        Binary quotient = value.dividedBy(other.value, bits);
        return store(other, quotient, error.minus(quotient.times(other.error)).dividedBy(other.value, bits));
    }

    @Override
    public boolean isFinite() {
        return !Double.isNaN(maxRe);
    }

    @Override
    public BigDecimal exactValue() {
        return value.decimalValue();
    }

    @Override
    public double estimatedError() {
        return error.doubleValue();
    }

    @Override
    public double maxRe() {
        return maxRe;
    }

    private Simulated store(Simulated other, Binary result, Binary propagated) {
        return store(format, result, propagated, Math.max(maxRe, other.maxRe));
    }
}
