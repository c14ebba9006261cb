package dev.fpe.internal.interpreting.dynamic;

import dev.fpe.internal.Settings;
import dev.fpe.internal.interpreting.models.Functions;
import dev.fpe.internal.interpreting.models.Selections;
import dev.fpe.internal.interpreting.operations.Comparisons;
import dev.fpe.internal.interpreting.operations.Conversions;
import dev.fpe.internal.interpreting.operations.DoubleOps;
import dev.fpe.internal.interpreting.rules.Questions;
import dev.fpe.internal.interpreting.traced.TracedOps;
import dev.fpe.internal.numerics.Operator;
import dev.fpe.internal.numerics.functions.MathFunction;

/** The shadow of an operator's or a function's result. Both languages compute in {@code double} once an operand is floating point. */
final class DynamicArithmetic {
    private DynamicArithmetic() {}

    /** Whether it is an operator on numbers, or a call of {@code Math}. */
    static boolean is(Operands call) {
        return call.get(0) == Math.class
                || call.get(0) == StrictMath.class
                || (call.isNumber(0)
                        && (call.count() == 1 || call.isNumber(1))
                        && DynamicOperator.named(call.name) != null);
    }

    static void decide(Operands call) {
        int first = call.get(0) instanceof Class ? 1 : 0;
        DynamicOperator operator = DynamicOperator.named(call.name);
        if (!call.isFloatingPoint(first) && !call.isFloatingPoint(first + 1)) {
            return;
        }
        int question = operator == null
                ? -1
                : switch (operator) {
                    case EQUAL -> Questions.EQUAL;
                    case LESS -> Questions.LESS;
                    case GREATER -> Questions.GREATER;
                    case ORDER -> Questions.ORDER;
                    default -> -1;
                };
        if (question >= 0) {
            Comparisons.compare(call.value(0), call.value(1), call.shadow(0), call.shadow(1), question, call.site);
        } else if (call.name.equals("round") && call.get(first) instanceof Double value) {
            Conversions.round(value, call.shadow(first), Math.round(value), call.site);
        }
    }

    static double shadowOf(double result, Operands call) {
        int first = call.get(0) instanceof Class ? 1 : 0;
        double a = call.value(first);
        double ea = call.shadow(first);
        double b = call.value(first + 1);
        double eb = call.shadow(first + 1);
        int site = call.site;
        DynamicOperator operator = DynamicOperator.named(call.name);
        if (operator == null) {
            return ofMath(call.name, a, ea, b, eb, result, site);
        }
        return switch (call.count() == 1 && operator == DynamicOperator.SUBTRACT ? DynamicOperator.NEGATE : operator) {
            case ADD -> of(Operator.ADD, a, ea, b, eb, Double.compare(result, a + b) == 0, site);
            case SUBTRACT -> of(Operator.SUBTRACT, a, ea, b, eb, Double.compare(result, a - b) == 0, site);
            case MULTIPLY -> of(Operator.MULTIPLY, a, ea, b, eb, Double.compare(result, a * b) == 0, site);
            case DIVIDE -> of(Operator.DIVIDE, a, ea, b, eb, Double.compare(result, a / b) == 0, site);
            case REMAINDER -> of(Operator.REMAINDER, a, ea, b, eb, Double.compare(result, a % b) == 0, site);
            case NEGATE -> of(Operator.MULTIPLY, a, ea, -1, 0, Double.compare(result, -a) == 0, site);
            case INCREMENT -> of(Operator.ADD, a, ea, 1, 0, Double.compare(result, a + 1) == 0, site);
            case DECREMENT -> of(Operator.SUBTRACT, a, ea, 1, 0, Double.compare(result, a - 1) == 0, site);
            case POWER -> Functions.apply(a, ea, b, eb, result, MathFunction.POW, site);
            case ABS -> Selections.abs(a, ea, result, site);
            case MAX -> Selections.max(a, ea, b, eb, result, site);
            case MIN -> Selections.min(a, ea, b, eb, result, site);
            default -> 0;
        };
    }

    /** Groovy lets a program redefine an operator, and then the result is not the expected one. */
    private static double of(
            Operator operator, double a, double ea, double b, double eb, boolean isExpected, int site) {
        if (!isExpected || Settings.EXPLAINS) {
            return isExpected ? TracedOps.binary(a, b, ea, eb, operator.ordinal(), site) : 0;
        }
        return switch (operator) {
            case ADD -> DoubleOps.add(a, b, ea, eb, site);
            case SUBTRACT -> DoubleOps.subtract(a, b, ea, eb, site);
            case MULTIPLY -> DoubleOps.multiply(a, b, ea, eb, site);
            case DIVIDE -> DoubleOps.divide(a, b, ea, eb, site);
            default -> DoubleOps.remainder(a, b, ea, eb, site);
        };
    }

    private static double ofMath(String name, double a, double ea, double b, double eb, double result, int site) {
        for (MathFunction function : MathFunction.values()) {
            if (function.method().equals(name)) {
                return function == MathFunction.SQRT
                        ? Functions.sqrt(a, ea, result, site)
                        : Functions.apply(a, ea, b, eb, result, function, site);
            }
        }
        return switch (name) {
            case "floor" -> Conversions.floor(a, ea, result, site);
            case "ceil" -> Conversions.ceil(a, ea, result, site);
            case "rint" -> Conversions.rint(a, ea, result, site);
            default -> 0;
        };
    }
}
