package dev.fpe.agent.audit;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Arithmetic to 50 digits. It shares no code with the agent. */
public final class Reals {
    /** About here the agent begins to take a constant as its binary number. */
    static final double LARGEST_DECIMAL = 0x1p77;

    static final Set<String> FUNCTIONS = Set.of(
            "abs",
            "acos",
            "asin",
            "atan",
            "atan2",
            "cbrt",
            "copySign",
            "cos",
            "cosh",
            "exp",
            "expm1",
            "hypot",
            "log",
            "log10",
            "log1p",
            "max",
            "min",
            "pow",
            "scalb",
            "sin",
            "sinh",
            "sqrt",
            "tan",
            "tanh",
            "toDegrees",
            "toRadians");

    private static final Set<String> SLOW = Set.of("cos", "exp", "log", "pow", "sin");
    private static final Map<Object, BigDecimal> KNOWN = new HashMap<>();
    private static final MathContext DIGITS = new MathContext(50);

    /** A sum that cancels this many digits is zero. */
    private static final int CANCELLED = 42;

    /** Keeps a result that is far beyond the range of double within that of BigDecimal. */
    private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(5_000);

    private static final BigDecimal PI = BigDecimalMath.pi(DIGITS);
    private static final BigDecimal DEGREE = PI.divide(BigDecimal.valueOf(180), DIGITS);
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private Reals() {}

    /** What a literal stands for. */
    static BigDecimal meantBy(double literal) {
        double size = Math.abs(literal);
        BigDecimal decimal = new BigDecimal(size, new MathContext(12));
        BigDecimal meant = new BigDecimal(size);
        if (size == Math.PI || size == 2 * Math.PI) {
            meant = PI.multiply(BigDecimal.valueOf(size / Math.PI));
        } else if (size == Math.E) {
            meant = BigDecimalMath.e(DIGITS);
        } else if (size < LARGEST_DECIMAL
                && decimal.doubleValue() == size
                && size != Math.scalb(1.0, Math.getExponent(size))) {
            meant = decimal;
        }
        return literal < 0 ? meant.negate() : meant;
    }

    /** Null where there is no result. */
    public static BigDecimal apply(String operation, BigDecimal... operands) {
        if (!SLOW.contains(operation)) {
            return compute(operation, operands);
        }
        return KNOWN.computeIfAbsent(List.of(operation, List.of(operands)), key -> compute(operation, operands));
    }

    private static BigDecimal compute(String operation, BigDecimal... operands) {
        try {
            return operands.length == 1 ? unary(operation, operands[0]) : binary(operation, operands[0], operands[1]);
        } catch (ArithmeticException undefined) {
            return null;
        }
    }

    private static BigDecimal unary(String operation, BigDecimal x) {
        return switch (operation) {
            case "narrow" -> x;
            case "negate" -> x.negate();
            case "abs" -> x.abs();
            case "sqrt" -> x.sqrt(DIGITS);
            case "cbrt" ->
                BigDecimalMath.root(x.abs(), BigDecimal.valueOf(3), DIGITS).multiply(signOf(x));
            case "exp" -> exp(x);
            case "expm1" -> exp(x).subtract(BigDecimal.ONE, DIGITS);
            case "log" -> BigDecimalMath.log(x, DIGITS);
            case "log10" -> BigDecimalMath.log10(x, DIGITS);
            case "log1p" -> BigDecimalMath.log(x.add(BigDecimal.ONE), DIGITS);
            case "sin" -> snapped(BigDecimalMath.sin(x, DIGITS), x);
            case "cos" -> snapped(BigDecimalMath.cos(x, DIGITS), x);
            case "tan" -> unary("sin", x).divide(unary("cos", x), DIGITS);
            case "asin" -> BigDecimalMath.asin(x.round(new MathContext(CANCELLED)), DIGITS);
            case "acos" -> BigDecimalMath.acos(x.round(new MathContext(CANCELLED)), DIGITS);
            case "atan" -> BigDecimalMath.atan(x, DIGITS);
            case "sinh" -> exp(x).subtract(exp(x.negate())).divide(TWO, DIGITS);
            case "cosh" -> exp(x).add(exp(x.negate())).divide(TWO, DIGITS);
            case "tanh" -> unary("sinh", x).divide(unary("cosh", x), DIGITS);
            case "toRadians" -> x.multiply(DEGREE, DIGITS);
            case "toDegrees" -> x.divide(DEGREE, DIGITS);
            default -> throw new IllegalArgumentException(operation);
        };
    }

    private static BigDecimal binary(String operation, BigDecimal x, BigDecimal y) {
        return switch (operation) {
            case "add" -> snapped(x.add(y, DIGITS), x);
            case "subtract" -> snapped(x.subtract(y, DIGITS), x);
            case "multiply" -> x.multiply(y, DIGITS);
            case "divide" -> x.divide(y, DIGITS);
            case "remainder" -> x.remainder(y);
            case "max" -> x.max(y);
            case "min" -> x.min(y);
            case "copySign" -> y.signum() < 0 ? x.abs().negate() : x.abs();
            case "hypot" -> x.multiply(x).add(y.multiply(y), DIGITS).sqrt(DIGITS);
            case "atan2" -> x.signum() == 0 && y.signum() == 0 ? x : BigDecimalMath.atan2(x, y, DIGITS);
            case "scalb" -> x.multiply(pow(TWO, y), DIGITS);
            case "pow" -> pow(x, y);
            case "log" -> unary("log", y).divide(unary("log", x), DIGITS);
            default -> throw new IllegalArgumentException(operation);
        };
    }

    private static BigDecimal pow(BigDecimal x, BigDecimal y) {
        boolean whole = BigDecimalMath.isIntValue(y);
        if (whole && y.abs().compareTo(LARGEST_EXPONENT) < 0) {
            return x.pow(y.intValue(), DIGITS);
        }
        if (x.signum() == 0 && y.signum() > 0) {
            return x;
        }
        BigDecimal size = exp(y.multiply(BigDecimalMath.log(whole ? x.abs() : x, DIGITS), DIGITS));
        return x.signum() < 0 && y.intValue() % 2 != 0 ? size.negate() : size;
    }

    private static BigDecimal exp(BigDecimal x) {
        return BigDecimalMath.exp(x.min(LARGEST_EXPONENT).max(LARGEST_EXPONENT.negate()), DIGITS);
    }

    private static BigDecimal signOf(BigDecimal x) {
        return BigDecimal.valueOf(x.signum());
    }

    private static BigDecimal snapped(BigDecimal result, BigDecimal operand) {
        return result.abs().compareTo(operand.abs().scaleByPowerOfTen(-CANCELLED)) < 0 ? BigDecimal.ZERO : result;
    }
}
