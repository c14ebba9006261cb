package dev.fpe.internal.findings;

import static dev.fpe.internal.findings.RangeShadows.isRange;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.arithmetic.Wide;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Judges a value that went wrong when it leaves the audited code, or decides something. */
public final class Exits {
    private Exits() {}

    /** The value is passed or returned to unaudited code. */
    @ForceInline
    public static void leave(double value, double shadow, int site) {
        if (!(Math.abs(shadow) <= Origins.limit(value))) {
            ColdPaths.enter(ColdPaths.LEAVE, site);
            depart(value, shadow, site, true);
        }
    }

    /** Like {@link #leave}, where it is found out too late to throw. */
    public static void leaveUnstopped(double value, double shadow, int site) {
        depart(value, shadow, site, false);
    }

    /** The value decides a suspect comparison or conversion, which has a finding of its own. */
    static void decide(double value, double shadow, int site) {
        Origin origin = Origins.behind(value, shadow);
        if (origin == null || origin.site().isQuiet()) {
            return;
        }
        if (origin.isOutOfRange()) {
            boolean matters = isRange(shadow) || value == 0 || isPastEps(value, shadow);
            record(origin, value, shadow, matters ? Severity.ERROR : Severity.NOTE, site, false);
        } else if (origin.way() != Origin.Way.GAP && !origin.site().absorbsDecisions()) {
            record(origin, value, shadow, isPastEps(value, shadow) ? Severity.ERROR : Severity.NOTE, site, false);
        }
    }

    @DontInline
    private static void depart(double value, double shadow, int site, boolean mayThrow) {
        Origin origin = Origins.behind(value, shadow);
        if (origin == null || origin.site().isQuiet()) {
            return;
        }
        Severity level = switch (origin.way()) {
            case LOSS -> isPastEps(value, shadow) ? levelOfLoss(origin, value, shadow) : Severity.NOTE;
            case ALMOST_ZERO, GAP -> Severity.NOTE;
            case UNDERFLOW, NON_FINITE -> levelOutOfRange(value, shadow, Sites.isSingle(site));
        };
        record(origin, value, shadow, level, site, mayThrow);
    }

    /** An iteration divides by zero in exact arithmetic once it has converged, and that says nothing against its result. */
    private static Severity levelOfLoss(Origin origin, double value, double shadow) {
        boolean converged = origin.site().iterates() && !isRange(shadow) && Double.isNaN(Losses.best(value, shadow));
        return converged ? Severity.WARNING : Severity.ERROR;
    }

    /** It is wrong if its type has a better number: anything finite for a NaN or an infinity, anything normal for zero. */
    private static Severity levelOutOfRange(double value, double shadow, boolean single) {
        Wide exact = RangeShadows.exact(value, shadow);
        if (exact.overflows(single)) {
            return Severity.WARNING;
        }
        boolean vanished = value == 0 && exact.fraction() != 0 && !exact.underflows(single);
        return !Double.isFinite(value) || vanished || isPastEps(value, shadow) ? Severity.ERROR : Severity.NOTE;
    }

    private static boolean isPastEps(double value, double shadow) {
        double exact = isRange(shadow)
                ? RangeShadows.exact(value, shadow).toDouble()
                : Losses.isUndefined(shadow) ? 0 : Estimates.best(value, shadow);
        return Math.abs(value) >= Settings.EPS || Math.abs(exact) >= Settings.EPS;
    }

    private static void record(
            Origin origin, double value, double shadow, Severity wanted, int site, boolean mayThrow) {
        boolean excused = origin.isGuarded() || origin.site().isInTest();
        Severity level = wanted == Severity.ERROR && excused ? Severity.WARNING : wanted;
        Tally tally = origin.tally();
        int rank = Ranks.ofExit(level, value, shadow);
        if (!level.isBelow(tally.severity()) && tally.isWorst(rank)) {
            tally.keep(new Exit(Sites.at(site).responsible(), value, shadow, Sites.isSingle(site)), rank);
        }
        tally.countNote();
        if (mayThrow) {
            tally.reachOrThrow(level);
        } else {
            tally.reach(level);
        }
    }
}
