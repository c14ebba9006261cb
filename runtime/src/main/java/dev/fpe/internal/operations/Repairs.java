package dev.fpe.internal.operations;

import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.findings.Sites;

/** The values that {@code action=repair} puts in place of the program's own. Each follows a reported finding. */
public final class Repairs {
    private Repairs() {}

    /** The best value where {@code re} is past RTHD, else the value itself. */
    public static double value(double x, double ex, int site) {
        boolean pastThreshold = Origins.isLost(x, ex) && Math.abs(Estimates.best(x, ex)) > Settings.EPS;
        return pastThreshold && !Sites.isSuppressed(x, ex) ? best(x, ex, site) : x;
    }

    /** What is left of the error once {@code x} has become {@code repaired}. */
    public static double error(double x, double ex, double repaired) {
        if (repaired == x || Double.isNaN(x)) {
            return ex;
        }
        double rest = (x - repaired) + ex;
        return Math.abs(rest) <= Estimates.RESOLUTION * Math.abs(ex) || Origins.isLost(repaired, rest) ? 0 : rest;
    }

    /** The operand that a conversion gets. */
    public static double best(double x, double ex, int site) {
        double best = Sites.round(Losses.best(x, ex), site);
        return ex == 0 || !Double.isFinite(best) ? x : best;
    }

    /** A left operand that stands to {@code b} as the best values stand to each other. */
    public static double comparand(double a, double b, double ea, double eb, int site) {
        if ((ea == 0 && eb == 0) || !Double.isFinite(a) || !Double.isFinite(b)) {
            return a;
        }
        int order = Comparisons.bestOrder(a, ea, b, eb, site);
        return order == 0 ? b : order * Double.POSITIVE_INFINITY;
    }
}
