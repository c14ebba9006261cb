package com.acme.pentagon.plain;

import com.acme.pentagon.Scalar;
import dev.fpe.Fpe;
import dev.fpe.Shadow;
import dev.fpe.Thresholds;
import java.math.BigDecimal;

/** A plain number whose error only the agent knows. The agent keeps no maximum relative error (§12), so this does. */
public abstract class Plain<S extends Plain<S>> implements Scalar<S> {
    private static final Thresholds THRESHOLDS = Thresholds.DEFAULT.withEps(EEZ * Thresholds.DEFAULT.rthd());

    private final double value;
    private final double maxRe;

    /** A {@code float} widens with no loss, and takes its error along. */
    Plain(double value, double earlierRe) {
        this.value = value;
        maxRe = Math.max(earlierRe, Fpe.shadowOf(value).with(THRESHOLDS).re());
    }

    public static boolean isAudited() {
        return Shadow.errorOf(Shadow.withError(1.0, 1e-20)) != 0;
    }

    final double maxReWith(Plain<S> other) {
        return Math.max(maxRe, other.maxRe);
    }

    @Override
    public final boolean isFinite() {
        return Double.isFinite(value);
    }

    @Override
    public final BigDecimal exactValue() {
        return new BigDecimal(Shadow.exact(value));
    }

    @Override
    public final double estimatedError() {
        return Shadow.errorOf(value);
    }

    @Override
    public final double maxRe() {
        return maxRe;
    }
}
