package dev.fpe.internal.models;

import static dev.fpe.internal.findings.RangeShadows.isRange;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.arithmetic.Wide;
import dev.fpe.internal.findings.Cause;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.findings.RangeShadows;
import dev.fpe.internal.findings.Ranges;
import dev.fpe.internal.operations.Comparisons;
import dev.fpe.internal.operations.Conversions;
import dev.fpe.internal.operations.Noise;
import dev.fpe.internal.operations.Questions;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Models of the methods that pick a value or a sign, and so add no rounding error. */
public final class Selections {
    private Selections() {}

    @ForceInline
    public static double same(double x, double ex, double result, int site) {
        return ex;
    }

    @ForceInline
    public static double abs(double x, double ex, double result, int site) {
        if (Math.abs(ex) <= result) {
            return x < 0 ? -ex : ex;
        }
        ColdPaths.enter(ColdPaths.FUNCTION, site);
        if (isRange(ex)) {
            return Ranges.settle(
                    "abs",
                    x,
                    ex,
                    Double.NaN,
                    0,
                    result,
                    RangeShadows.exact(x, ex).abs(),
                    site);
        }
        double sign = Math.signum(x + ex);
        return instead("abs", x, ex, Double.NaN, 0, result, sign * x, sign * ex, site);
    }

    @ForceInline
    public static double max(double a, double ea, double b, double eb, double result, int site) {
        if (areApart(a, ea, b, eb)) {
            return a > b ? ea : eb;
        }
        ColdPaths.enter(ColdPaths.FUNCTION, site);
        return extreme(1, a, ea, b, eb, result, site);
    }

    @ForceInline
    public static double min(double a, double ea, double b, double eb, double result, int site) {
        if (areApart(a, ea, b, eb)) {
            return a < b ? ea : eb;
        }
        ColdPaths.enter(ColdPaths.FUNCTION, site);
        return extreme(-1, a, ea, b, eb, result, site);
    }

    public static double clamp(
            double x, double ex, double low, double lowError, double high, double highError, double result, int site) {
        double raised = Math.max(x, low);
        return min(raised, max(x, ex, low, lowError, raised, site), high, highError, result, site);
    }

    /** Taking a sign is a comparison with zero, and its outcome is exact. */
    public static double signum(double x, double ex, double result, int site) {
        Comparisons.compare(x, 0, ex, 0, Questions.ORDER | Questions.WITH_CONSTANT | Questions.WITH_ZERO, site);
        return 0;
    }

    public static double copySign(
            double size, double sizeError, double sign, double signError, double result, int site) {
        if (isRange(sizeError)) {
            return Math.copySign(sizeError, sign);
        }
        double error = abs(size, sizeError, Math.abs(size), site);
        error = Math.copySign(1, result) * error;
        double exactSign = Estimates.best(sign, signError);
        if (signError == 0 || isRange(signError) || exactSign == 0 || (exactSign < 0) == (result < 0) || size == 0) {
            return error;
        }
        return instead("copySign", sign, signError, size, sizeError, result, -result, -error, site);
    }

    /** Kotlin's {@code truncate}. */
    public static double truncate(double x, double ex, double result, int site) {
        return x < 0 ? Conversions.ceil(x, ex, result, site) : Conversions.floor(x, ex, result, site);
    }

    @ForceInline
    private static boolean areApart(double a, double ea, double b, double eb) {
        return Math.abs(a - b) >= Math.abs(ea) + Math.abs(eb);
    }

    @DontInline
    private static double extreme(int direction, double a, double ea, double b, double eb, double result, int site) {
        String operation = direction > 0 ? "max" : "min";
        if (isRange(ea) || isRange(eb)) {
            Wide first = RangeShadows.exact(a, ea);
            Wide second = RangeShadows.exact(b, eb);
            Wide gap = first.minus(second);
            boolean picksFirst = direction * gap.fraction() >= 0;
            if (!Double.isNaN(gap.fraction()) && Double.compare(result, picksFirst ? a : b) == 0) {
                return picksFirst ? ea : eb;
            }
            Wide exact = Double.isNaN(gap.fraction()) ? gap : picksFirst ? first : second;
            return Ranges.settle(operation, a, ea, b, eb, result, exact, site);
        }
        return direction * ((a - b) + (ea - eb)) >= 0
                ? instead(operation, a, ea, b, eb, result, a, ea, site)
                : instead(operation, b, eb, a, ea, result, b, eb, site);
    }

    /** The error of a result where exact arithmetic picks {@code picked + pickedError}, chiefly because of {@code a}. */
    @DontInline
    private static double instead(
            String operation,
            double a,
            double ea,
            double b,
            double eb,
            double result,
            double picked,
            double pickedError,
            int site) {
        if (!Double.isFinite(result)) {
            return 0;
        }
        double error = Noise.removed(result, (picked - result) + pickedError, Noise.of(picked, pickedError));
        int origin = Origins.isLost(a, ea) ? Origins.of(a, ea) : Origins.of(b, eb);
        return Losses.settle(operation, Cause.CONDITION, a, ea, b, eb, result, error, origin, site);
    }
}
