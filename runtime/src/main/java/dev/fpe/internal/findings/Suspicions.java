package dev.fpe.internal.findings;

import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Decimals;

/** Keeps the findings that are reported at the operation itself: decisions, and results that are not finite. */
public final class Suspicions {
    private Suspicions() {}

    /**
     * A comparison or conversion that exact arithmetic may take another way.
     *
     * @param certain whether the best values do so
     */
    public static void decision(
            Fault fault,
            String operation,
            double a,
            double ea,
            double b,
            double eb,
            double outcome,
            double exactOutcome,
            boolean certain,
            int site) {
        Site here = Sites.at(site).responsible();
        if (here.isQuiet()) {
            return;
        }
        Tally tally = here.tally(fault);
        Severity level = certain ? Severity.WARNING : Severity.NOTE;
        if (tally.isWorst(level.ordinal())) {
            boolean single = Sites.isSingle(site);
            Occurrence occurrence =
                    new Occurrence(operation, Cause.ROUNDING, single, a, ea, b, eb, outcome, exactOutcome);
            tally.keep(occurrence, level.ordinal(), level);
        }
        if (certain) {
            tally.countOccurrence();
            fingerprint(tally, a, ea, site);
            fingerprint(tally, b, eb, site);
            Losses.decides(a, ea, site);
            Losses.decides(b, eb, site);
        } else {
            tally.countNote();
        }
        tally.reachOrThrow(level);
    }

    /**
     * A NaN or an infinity where the exact result is finite. Returns its error, which is none.
     *
     * @param exact an infinity if it is beyond the range of {@code double}
     */
    public static double nonFinite(
            String operation, double a, double ea, double b, double eb, double value, double exact, int site) {
        Site here = Sites.at(site).responsible();
        if (here.isQuiet() || Losses.isUndefined(ea) || Losses.isUndefined(eb)) {
            return 0;
        }
        Tally tally = here.tally(Fault.NON_FINITE);
        boolean compensated = Origins.of(a, ea) == Origins.COMPENSATION || Origins.of(b, eb) == Origins.COMPENSATION;
        Severity level = compensated ? Severity.WARNING : Severity.ERROR;
        if (tally.isWorst(level.ordinal())) {
            boolean overflow = !Double.isNaN(value) && Math.abs(Sites.round(2 * exact, site)) > Double.MAX_VALUE;
            Cause cause = overflow ? Cause.OVERFLOW : Cause.ROUNDING;
            boolean single = Sites.isSingle(site);
            tally.keep(new Occurrence(operation, cause, single, a, ea, b, eb, value, exact), level.ordinal(), level);
        }
        tally.countOccurrence();
        if (Origins.isLost(a, ea)) {
            fingerprint(tally, a, ea, site);
        }
        if (Origins.isLost(b, eb)) {
            fingerprint(tally, b, eb, site);
        }
        tally.reachOrThrow(level);
        return 0;
    }

    /** A literal is passed over: two lines that both use 0.1 need not have a common cause. */
    private static void fingerprint(Tally tally, double value, double error, int site) {
        if (error == 0 || !tally.fingerprints().wantsMore()) {
            return;
        }
        double ofLiteral = Sites.isSingle(site) ? Decimals.errorOf((float) value) : Decimals.errorOf(value);
        if (!Settings.DECIMAL_LITERALS || error != ofLiteral) {
            tally.fingerprints().add(Fingerprints.of(value, error));
        }
    }
}
