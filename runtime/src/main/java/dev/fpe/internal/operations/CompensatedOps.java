package dev.fpe.internal.operations;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.DoubleErrors;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.arithmetic.FloatErrors;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.findings.Sites;
import jdk.internal.vm.annotation.ForceInline;

/**
 * Sums on a line that recovers its own rounding errors. Such a line loses a value in every round, one whose exact
 * counterpart is zero and which makes no finding. That case is settled here without a call.
 */
public final class CompensatedOps {
    private CompensatedOps() {}

    @ForceInline
    public static double add(double a, double b, double ea, double eb, int site) {
        double error = DoubleErrors.sum(a, ea, b, eb, a + b);
        return isRoutine(a, ea, b, eb, a + b, error, site)
                ? settled(a, ea, b, eb, a + b, error)
                : DoubleOps.add(a, b, ea, eb, site);
    }

    @ForceInline
    public static double subtract(double a, double b, double ea, double eb, int site) {
        double error = DoubleErrors.difference(a, ea, b, eb, a - b);
        return isRoutine(a, ea, b, eb, a - b, error, site)
                ? settled(a, ea, b, eb, a - b, error)
                : DoubleOps.subtract(a, b, ea, eb, site);
    }

    @ForceInline
    public static double add(float a, float b, double ea, double eb, int site) {
        double error = FloatErrors.sum(a, ea, b, eb, a + b);
        return isRoutine(a, ea, b, eb, a + b, error, site)
                ? settled(a, ea, b, eb, a + b, error)
                : FloatOps.add(a, b, ea, eb, site);
    }

    @ForceInline
    public static double subtract(float a, float b, double ea, double eb, int site) {
        double error = FloatErrors.sum(a, ea, -b, -eb, a - b);
        return isRoutine(a, ea, b, eb, a - b, error, site)
                ? settled(a, ea, b, eb, a - b, error)
                : FloatOps.subtract(a, b, ea, eb, site);
    }

    @ForceInline
    private static boolean isRoutine(double a, double ea, double b, double eb, double value, double error, int site) {
        // Not isSound: all lines share that method's profile, and failing it here would make their slow branches look
        // hot.
        if (Settings.PROFILE || !Origins.isLost(value, error)) {
            return false;
        }
        ColdPaths.enter(ColdPaths.COMPENSATION, site);

        return Estimates.isTrueZero(value, error)
                && !Origins.isLost(a, ea)
                && !Origins.isLost(b, eb)
                && !SlowBranch.isMagic(a, Sites.isSingle(site))
                && !SlowBranch.isMagic(b, Sites.isSingle(site));
    }

    @ForceInline
    private static double settled(double a, double ea, double b, double eb, double value, double error) {
        double estimate = Noise.removed(value, error, Noise.of(a, ea) + Noise.of(b, eb));
        if (!Origins.isLost(value, estimate)) {
            return estimate;
        }
        return Origins.tag(Losses.snapped(value, estimate, Origins.COMPENSATION), Origins.COMPENSATION);
    }
}
