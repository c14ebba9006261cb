package dev.fpe.internal.findings;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Estimates;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Gives a lost value its origin, and keeps the {@code ill-conditioned} finding of that origin. */
public final class Losses {
    /** Stands for the error of a value whose exact counterpart is a pole or undefined. */
    public static final double UNBOUNDED = 0x1p500;

    /** Leaves room for the tag below infinity. */
    private static final double LARGEST_ERROR = 0x1.fffp1023;

    private static final double WORST_BADNESS = 1e100;

    private Losses() {}

    /**
     * Finishes an operation whose finite result failed the fast test, and returns its error.
     *
     * @param inherited the origin of the operand behind the largest error term
     */
    @ForceInline
    public static double settle(
            String operation,
            Cause cause,
            double a,
            double ea,
            double b,
            double eb,
            double value,
            double estimate,
            int inherited,
            int site) {
        // What is computed from a value without an exact counterpart has none either.
        boolean hasEstimate = Math.abs(estimate) < LARGEST_ERROR && !isUndefined(ea) && !isUndefined(eb);
        double error = hasEstimate ? estimate : unbounded(value);
        if (Settings.PROFILE) {
            Sites.profile(value, error, site);
        }
        if (!Origins.isLost(value, error)) {
            return error;
        }

        boolean trueZero = Estimates.isTrueZero(value, error);
        error = snapped(value, error, inherited);
        boolean pastThreshold = !trueZero && Math.abs(isUndefined(error) ? value : value + error) > Settings.EPS;
        if (inherited == Origins.COMPENSATION) {
            return Origins.tag(error, Origins.COMPENSATION);
        }
        Site origin = Origins.siteOf(inherited);
        if (origin != null) {
            if (pastThreshold && !origin.isQuiet()) {
                origin.tally(Fault.ILL_CONDITIONED).reachOrThrow(Severity.WARNING);
            }
            return Origins.tag(error, inherited);
        }
        Site here = Sites.at(site).responsible();
        if (!here.isQuiet()) {
            Tally tally = here.tally(Fault.ILL_CONDITIONED);
            double badness = trueZero ? 0 : badness(value, error, pastThreshold);
            if (tally.isWorst(badness)) {
                Cause why = here.care() == Care.RECOVERS ? Cause.COMPENSATION : cause;
                tally.keep(
                        new Occurrence(operation, why, Sites.isSingle(site), a, ea, b, eb, value, best(value, error)),
                        badness,
                        pastThreshold ? Severity.WARNING : Severity.SILENT);
            }
            if (pastThreshold) {
                tally.countOccurrence();
                tally.reachOrThrow(Severity.WARNING);
            }
        }
        int born = here.origin();
        return Origins.tag(born == Origins.COMPENSATION ? snapped(value, error, born) : error, born);
    }

    /**
     * Makes the error of a true zero cancel its value exactly, so that the noise of one tag does not add to that of the
     * next. Beyond the origin's noise that could drop a real value, which matters except in compensated code.
     */
    @ForceInline
    public static double snapped(double value, double error, int origin) {
        double tolerance = origin == Origins.COMPENSATION ? Estimates.RESOLUTION : Origins.noiseOf(origin);
        return Math.abs(value + error) <= tolerance * Math.abs(error) ? -value : error;
    }

    /** Checks the error of a value that no arithmetic made, such as a literal or a declared one. */
    @ForceInline
    public static double born(String operation, Cause cause, double value, double error, int site) {
        return Origins.isSound(value, error, ColdPaths.CONVERT, site)
                ? error
                : bornLost(operation, cause, value, error, site);
    }

    /** The value is passed or returned to unaudited code. */
    @ForceInline
    public static void leave(double value, double error, int site) {
        if (Origins.isLost(value, error)) {
            ColdPaths.enter(ColdPaths.LEAVE, site);
            depart(value, error, site, true);
        }
    }

    /** Like {@link #leave}, where it is found out too late to throw. */
    public static void left(double value, double error, int site) {
        if (Origins.isLost(value, error)) {
            depart(value, error, site, false);
        }
    }

    /** The value decides a suspect comparison or conversion, which has a finding of its own. */
    static void decides(double value, double error, int site) {
        Site origin = Origins.siteOf(Origins.of(value, error));
        if (origin != null && origin.care() == Care.NONE) {
            depart(value, error, site, false);
        }
    }

    /** Whether the error is {@link #UNBOUNDED}, but for its tag. */
    @ForceInline
    static boolean isUndefined(double error) {
        return Math.abs(Math.abs(error) - UNBOUNDED) <= Estimates.RESOLUTION * UNBOUNDED;
    }

    /** The best value, or NaN where the exact value has no finite estimate. */
    public static double best(double value, double error) {
        boolean unbounded = Math.abs(error) > 0x1p-100 * UNBOUNDED && Math.abs(error) > 0x1p100 * Math.abs(value);
        return unbounded ? Double.NaN : Estimates.best(value, error);
    }

    @DontInline
    private static double bornLost(String operation, Cause cause, double value, double error, int site) {
        if (!Double.isFinite(value) || !Double.isFinite(error)) {
            return 0;
        }
        return settle(operation, cause, value, error, Double.NaN, 0, value, error, Origins.NONE, site);
    }

    @DontInline
    private static void depart(double value, double error, int site, boolean mayThrow) {
        Site origin = Origins.siteOf(Origins.of(value, error));
        if (origin == null || origin.isQuiet()) {
            return;
        }
        Tally tally = origin.tally(Fault.ILL_CONDITIONED);
        double best = isUndefined(error) ? 0 : Estimates.best(value, error);
        boolean matters = Math.max(Math.abs(value), Math.abs(best)) >= Settings.EPS;
        double badness = badness(value, error, matters);
        if (tally.isWorstExit(badness)) {
            tally.keep(new Exit(Sites.at(site).responsible(), value, error), badness);
        }
        tally.countNote();
        Severity level = matters ? Severity.ERROR : Severity.NOTE;
        if (mayThrow) {
            tally.reachOrThrow(level);
        } else {
            tally.reach(level);
        }
    }

    /** Orders by relative error, with every value that matters above every one that does not. */
    private static double badness(double value, double error, boolean matters) {
        double relative = Math.min(Math.abs(error / value), WORST_BADNESS);
        return matters ? relative : relative / (WORST_BADNESS * WORST_BADNESS);
    }

    private static double unbounded(double value) {
        return Math.copySign(Math.max(UNBOUNDED, Math.abs(value) / 2), value);
    }
}
