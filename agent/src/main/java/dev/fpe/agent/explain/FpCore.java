package dev.fpe.agent.explain;

import static java.lang.Double.isFinite;

import dev.fpe.internal.numerics.Computation;
import dev.fpe.internal.numerics.Operator;
import dev.fpe.internal.numerics.functions.MathFunction;
import dev.fpe.internal.tracing.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Spells a formula in FPCore, the language of FPBench and Herbie. */
final class FpCore {
    private static final Map<Computation, String> PATTERNS = Map.ofEntries(
            Map.entry(Operator.ADD, "(+ %s %s)"),
            Map.entry(Operator.SUBTRACT, "(- %s %s)"),
            Map.entry(Operator.MULTIPLY, "(* %s %s)"),
            Map.entry(Operator.DIVIDE, "(/ %s %s)"),
            Map.entry(Operator.REMAINDER, "(fmod %s %s)"),
            Map.entry(Operator.IEEE_REMAINDER, "(remainder %s %s)"),
            Map.entry(Operator.NEGATE, "(- %s)"),
            Map.entry(Operator.NARROW, "(cast %s)"),
            Map.entry(Operator.SAME, "%s"),
            Map.entry(Operator.ABS, "(fabs %s)"),
            Map.entry(Operator.MAX, "(fmax %s %s)"),
            Map.entry(Operator.MIN, "(fmin %s %s)"),
            Map.entry(Operator.CLAMP, "(fmin (fmax %s %s) %s)"),
            Map.entry(Operator.COPY_SIGN, "(copysign %s %s)"),
            Map.entry(Operator.SCALB, "(* %s (exp2 %s))"),
            Map.entry(Operator.LOG_WITH_BASE_FIRST, "(/ (log %2$s) (log %1$s))"),
            Map.entry(Operator.LOG_WITH_BASE_LAST, "(/ (log %s) (log %s))"),
            Map.entry(MathFunction.TO_RADIANS, "(* %s (/ PI 180))"),
            Map.entry(MathFunction.TO_DEGREES, "(* %s (/ 180 PI))"));

    private FpCore() {}

    static String of(Formula formula, List<Variable> variables) {
        boolean single = formula instanceof Formula.Applied last && last.single() && last.step() != Operator.NARROW;
        List<String> arguments = new ArrayList<>();
        List<String> ranges = new ArrayList<>();
        for (Variable variable : variables) {
            String name = variable.input().name();
            boolean narrow = variable.input().type() == Use.Type.FLOAT;
            arguments.add(narrow == single ? name : "(! :precision " + precision(narrow) + " " + name + ")");
            if (isFinite(variable.least()) && isFinite(variable.greatest())) {
                ranges.add("(<= " + number(variable.least()) + " " + name + " " + number(variable.greatest()) + ")");
            }
        }
        String precondition = ranges.isEmpty()
                ? ""
                : " :pre " + (ranges.size() == 1 ? ranges.get(0) : "(and " + String.join(" ", ranges) + ")");
        return "(FPCore (" + String.join(" ", arguments) + ") :precision " + precision(single) + precondition + " "
                + spell(formula, single) + ")";
    }

    private static String spell(Formula formula, boolean inSingle) {
        if (formula instanceof Formula.Input input) {
            return input.name();
        }
        if (formula instanceof Formula.Constant constant) {
            String text = constant.single() && isFinite(constant.value())
                    ? number(Float.toString((float) constant.value()))
                    : number(constant.value());
            return constant.single() && !inSingle ? number(constant.value()) : text;
        }
        Formula.Applied applied = (Formula.Applied) formula;
        boolean single = applied.single();
        Object[] operands = applied.operands().stream()
                .map(operand -> spell(operand, single))
                .toArray();
        String text = PATTERNS.getOrDefault(
                        applied.step(), "(" + applied.step().method() + " %s".repeat(operands.length) + ")")
                .formatted(operands);
        return single == inSingle ? text : "(! :precision " + precision(single) + " " + text + ")";
    }

    private static String number(double value) {
        if (!isFinite(value)) {
            return Double.isNaN(value) ? "NAN" : value > 0 ? "INFINITY" : "(- INFINITY)";
        }
        return value == Math.PI ? "PI" : value == Math.E ? "E" : number(Double.toString(value));
    }

    private static String number(String java) {
        return java.replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }

    private static String precision(boolean single) {
        return single ? "binary32" : "binary64";
    }
}
