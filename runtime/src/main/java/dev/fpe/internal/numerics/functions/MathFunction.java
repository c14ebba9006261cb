package dev.fpe.internal.numerics.functions;

import dev.fpe.internal.numerics.Computation;
import dev.fpe.internal.numerics.DoubleErrors;
import dev.fpe.internal.numerics.Estimates;

/** The functions whose error is {@code f(x + ex) - returned value}, under the names that {@code Math} gives them. */
public enum MathFunction implements Computation {
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    TO_RADIANS("toRadians", 1),
    TO_DEGREES("toDegrees", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    EXP("exp", 1),
    EXPM1("expm1", 1),
    LOG("log", 1),
    LOG10("log10", 1),
    LOG1P("log1p", 1),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1),
    ASINH("asinh", 1),
    ACOSH("acosh", 1),
    ATANH("atanh", 1),
    CBRT("cbrt", 1),
    SQRT("sqrt", 1),
    LOG2("log2", 1),
    ATAN2("atan2", 2),
    POW("pow", 2),
    HYPOT("hypot", 2);

    private final String method;
    private final int arity;

    MathFunction(String method, int arity) {
        this.method = method;
        this.arity = arity;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public int arity() {
        return arity;
    }

    /** NaN where the exact result is undefined, and an infinity where it is too large. */
    public double error(double x, double ex, double y, double ey, double returned) {
        return switch (this) {
            case SIN -> Trigonometric.sin(x, ex, returned);
            case COS -> Trigonometric.cos(x, ex, returned);
            case TAN -> Trigonometric.tan(x, ex, returned);
            case TO_RADIANS -> Trigonometric.toRadians(x, ex, returned);
            case TO_DEGREES -> Trigonometric.toDegrees(x, ex, returned);
            case ASIN -> InverseTrigonometric.asin(x, ex, returned);
            case ACOS -> InverseTrigonometric.acos(x, ex, returned);
            case ATAN -> InverseTrigonometric.atan(x, ex, returned);
            case EXP -> Exponential.exp(x, ex, returned);
            case EXPM1 -> Exponential.expm1(x, ex, returned);
            case LOG -> Logarithm.log(x, ex, returned);
            case LOG10 -> Logarithm.log10(x, ex, returned);
            case LOG1P -> Logarithm.log1p(x, ex, returned);
            case SINH -> Hyperbolic.sinh(x, ex, returned);
            case COSH -> Hyperbolic.cosh(x, ex, returned);
            case TANH -> Hyperbolic.tanh(x, ex, returned);
            case ASINH -> Hyperbolic.asinh(x, ex, returned);
            case ACOSH -> Hyperbolic.acosh(x, ex, returned);
            case ATANH -> Hyperbolic.atanh(x, ex, returned);
            case CBRT -> Power.cbrt(x, ex, returned);
            case SQRT -> root(x, ex, returned);
            case LOG2 -> binaryLogarithm(x, ex, returned);
            case ATAN2 -> InverseTrigonometric.atan2(x, ex, y, ey, returned);
            case POW -> Power.pow(x, ex, y, ey, returned);
            case HYPOT -> Power.hypot(x, ex, y, ey, returned);
        };
    }

    /** Whether a result is below the normal numbers, and the function one that gets there from normal arguments. */
    public boolean underflowsTo(double result) {
        return Math.abs(result) < Double.MIN_NORMAL && (this == EXP || this == POW || this == ATAN2);
    }

    /** The nearest argument at which the function is defined, where its domain has a closed edge. */
    public double intoDomain(double x) {
        return switch (this) {
            case ASIN, ACOS -> Math.max(-1, Math.min(1, x));
            case ACOSH -> Math.max(1, x);
            case SQRT, POW -> Math.max(0, x);
            default -> x;
        };
    }

    private static double root(double x, double ex, double returned) {
        double rounded = Math.sqrt(Math.max(x, 0));
        return x + ex <= 0 || x <= 0
                ? Math.sqrt(x + ex) - returned
                : (rounded - returned) + DoubleErrors.root(x, ex, rounded);
    }

    private static double binaryLogarithm(double x, double ex, double returned) {
        double natural = Math.log(x + ex);
        double ofTwo = Math.log(2);
        double quotient = natural / ofTwo;
        double error = DoubleErrors.quotient(
                natural, Logarithm.log(x, ex, natural), ofTwo, Logarithm.log(2, 0, ofTwo), quotient);
        double total = (quotient - returned) + error;
        return Math.abs(total) < 0x1p-98 * Math.abs(returned) ? 0 : total;
    }

    /** An argument that is exactly on the domain's edge must not be pushed in or out by the estimate's own noise. */
    public double errorInDomain(double x, double ex, double y, double ey, double result) {
        double best = Estimates.best(x, ex);
        boolean onEdge = Math.abs(best) == 1 && Estimates.exactOrder(x, ex, best, 0) == 0;
        return onEdge ? error(best, 0, y, ey, result) : error(x, ex, y, ey, result);
    }
}
