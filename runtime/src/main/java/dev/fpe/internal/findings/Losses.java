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

    /** An error beyond this that dwarfs its value is taken for what became of {@link #UNBOUNDED}. */
    static final double LARGEST_TRUSTED = 0x1p-100 * UNBOUNDED;

    /** Leaves room for the tag below infinity. */
    private static final double LARGEST_ERROR = 0x1.fffp1023;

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
        if (inherited == Origins.COMPENSATION
                || (trueZero && Sites.at(site).care().compensates())) {
            return Origins.tag(snapped(value, error, Origins.COMPENSATION), Origins.COMPENSATION);
        }
        Origin origin = Origins.find(inherited);
        if (origin != null) {
            boolean outgrown = AlmostZeros.hasOutgrown(origin, operation, a, b, value, error);
            return inherit(outgrown ? origin.site().origin(Origin.Way.LOSS) : origin, error, pastThreshold);
        }
        Site here = Sites.at(site).responsible();
        if (!here.isQuiet()) {
            Birth.at(
                            here.tally(Fault.ILL_CONDITIONED),
                            operation,
                            here.care().compensates() ? Cause.COMPENSATION : cause,
                            site)
                    .from(a, ea, b, eb)
                    .gives(value, error, pastThreshold ? here.levelOfLoss() : Severity.SILENT);
        }
        if (here.care() == Care.PARTS) {
            return Origins.tag(error, Origins.COMPENSATION);
        }
        Origin born = here.origin(
                cause == Cause.UNDERFLOW ? Origin.Way.UNDERFLOW : AlmostZeros.wayOf(here, a, b, value, error, site));
        born.made(Math.abs(value));
        return Origins.tag(error, born.tag());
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

    /** Tags the error of a value that is lost because an earlier one was, which may only now be large enough to tell of. */
    @ForceInline
    static double inherit(Origin origin, double error, boolean pastThreshold) {
        if (pastThreshold && !origin.site().isQuiet()) {
            origin.tally().reachOrThrow(origin.site().levelOfLoss());
        }
        return Origins.tag(error, origin.tag());
    }

    /** Checks the error of a value that no arithmetic made, such as a literal or a declared one. */
    @ForceInline
    public static double born(String operation, Cause cause, double value, double error, int site) {
        return Origins.isSound(value, error, ColdPaths.CONVERT, site)
                ? error
                : bornLost(operation, cause, value, error, site);
    }

    /** Whether the error is {@link #UNBOUNDED}, but for its tag. */
    @ForceInline
    static boolean isUndefined(double error) {
        return Math.abs(Math.abs(error) - UNBOUNDED) <= Estimates.RESOLUTION * UNBOUNDED;
    }

    /** The best value, or NaN where the exact value has no finite estimate. */
    public static double best(double value, double error) {
        boolean unbounded = Math.abs(error) > LARGEST_TRUSTED && Math.abs(error) > 0x1p100 * Math.abs(value);
        return unbounded ? Double.NaN : Estimates.best(value, error);
    }

    @DontInline
    private static double bornLost(String operation, Cause cause, double value, double error, int site) {
        if (!Double.isFinite(value) || !Double.isFinite(error)) {
            return 0;
        }
        return settle(operation, cause, value, error, Double.NaN, 0, value, error, Origins.NONE, site);
    }

    public static double unbounded(double value) {
        return Math.copySign(Math.max(UNBOUNDED, Math.abs(value) / 2), value);
    }
}
