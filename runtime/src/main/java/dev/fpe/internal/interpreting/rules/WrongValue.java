package dev.fpe.internal.interpreting.rules;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.Settings;
import dev.fpe.internal.Sites;
import dev.fpe.internal.findings.Origin;
import dev.fpe.internal.findings.RangeShadows;
import dev.fpe.internal.numerics.Estimates;
import dev.fpe.internal.numerics.Undefined;
import dev.fpe.internal.numerics.Wide;
import dev.fpe.internal.tracing.Counterpart;
import dev.fpe.internal.tracing.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A value that is lost or out of range, at the moment when it leaves.
 *
 * @param trace null in the default mode
 * @param decides whether it leaves by deciding a suspect comparison or conversion
 */
record WrongValue(
        Origin origin,
        double value,
        double shadow,
        @Nullable Trace trace,
        int site,
        boolean decides) {
    /** Whether it or the exact value is at least EPS in size. */
    boolean reachesEps() {
        double exact =
                isRange(shadow) ? exact().toDouble() : Undefined.isMarkedBy(shadow) ? 0 : Estimates.best(value, shadow);
        return Math.abs(value) >= Settings.EPS || Math.abs(exact) >= Settings.EPS;
    }

    /** Whether it is wrong at any size: a NaN, an infinity, or a zero in place of a number that its type can hold. */
    boolean isNoNumberAtAll() {
        if (!origin.isOutOfRange()) {
            return false;
        }
        if (decides) {
            return isRange(shadow) || value == 0;
        }
        return !isFinite(value) || (value == 0 && exact().fraction() != 0 && !exact().underflows(Sites.isSingle(site)));
    }

    /** Whether exact arithmetic has no such value, which is not the same as our not knowing it. */
    boolean isUndefined() {
        return trace != null
                ? trace.exact().state() == Counterpart.State.UNDEFINED
                : !isRange(shadow) && Double.isNaN(Estimates.bestIfDefined(value, shadow));
    }

    Wide exact() {
        return RangeShadows.exact(value, shadow);
    }
}
