package dev.fpe.agent.explain;

import static java.lang.Double.isFinite;

import dev.fpe.internal.numerics.Computation;
import dev.fpe.internal.numerics.Operator;
import dev.fpe.internal.numerics.functions.MathFunction;
import dev.fpe.internal.tracing.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Spells a formula as a person would write it in Java. It computes in the types of the formula's steps. */
public final class JavaText {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int PREFIX = 3;
    private static final int ATOM = 4;

    private static final Map<Computation, String> SYMBOLS = Map.of(
            Operator.ADD,
            "+",
            Operator.SUBTRACT,
            "-",
            Operator.MULTIPLY,
            "*",
            Operator.DIVIDE,
            "/",
            Operator.REMAINDER,
            "%");

    /** Only the libraries that stand in for {@code Math} have these. */
    private static final Set<Computation> NOT_IN_MATH = Set.of(
            MathFunction.ASINH,
            MathFunction.ACOSH,
            MathFunction.ATANH,
            MathFunction.LOG2,
            Operator.LOG_WITH_BASE_FIRST,
            Operator.LOG_WITH_BASE_LAST);

    private JavaText() {}

    public static String of(Formula formula) {
        return spell(formula).text;
    }

    /** What stands at a node of the formula's tree. */
    static String headOf(Formula formula) {
        if (!(formula instanceof Formula.Applied applied)) {
            return of(formula);
        }
        Computation step = applied.step();
        return step == Operator.NEGATE
                ? "-"
                : step == Operator.NARROW ? "(float)" : SYMBOLS.getOrDefault(step, step.method());
    }

    private static Text spell(Formula formula) {
        if (formula instanceof Formula.Input input) {
            return new Text(input.name(), ATOM, input.type());
        }
        return formula instanceof Formula.Constant constant ? constant(constant) : applied((Formula.Applied) formula);
    }

    private static Text constant(Formula.Constant constant) {
        double value = constant.value();
        int binding = Math.copySign(1, value) < 0 ? PREFIX : ATOM;
        Use.Type type = constant.single() ? Use.Type.FLOAT : Use.Type.DOUBLE;
        if (!isFinite(value)) {
            return new Text(
                    (constant.single() ? "Float." : "Double.")
                            + (Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY"),
                    ATOM,
                    type);
        }
        if (value == Math.PI || value == Math.E) {
            return new Text(value == Math.PI ? "Math.PI" : "Math.E", ATOM, type);
        }
        if (Double.compare(value, (int) value) == 0 && Math.abs(value) < 1e7) {
            return new Text(Integer.toString((int) value), binding, Use.Type.WHOLE);
        }
        return new Text(
                constant.single()
                        ? (float) value + "f"
                        : Double.toString(value).replace(".0E", "E").replace('E', 'e'),
                binding,
                type);
    }

    private static Text applied(Formula.Applied applied) {
        Computation step = applied.step();
        Use.Type type = applied.single() ? Use.Type.FLOAT : Use.Type.DOUBLE;
        List<Text> operands =
                new ArrayList<>(applied.operands().stream().map(JavaText::spell).toList());
        if (step == Operator.SAME || step == Operator.NARROW) {
            return step == Operator.SAME ? operands.get(0) : operands.get(0).castTo(type);
        }
        boolean picksByType = step instanceof Operator && !NOT_IN_MATH.contains(step);
        if (picksByType && operands.stream().allMatch(operand -> operand.type.compareTo(type) < 0)) {
            operands.set(0, operands.get(0).widenedTo(type));
        }
        if (step == Operator.NEGATE) {
            return new Text("-" + operands.get(0).within(ATOM), PREFIX, type);
        }
        if (SYMBOLS.containsKey(step)) {
            int binding = step == Operator.ADD || step == Operator.SUBTRACT ? SUM : PRODUCT;
            return new Text(
                    operands.get(0).within(binding) + " " + SYMBOLS.get(step) + " "
                            + operands.get(1).within(binding + 1),
                    binding,
                    type);
        }
        String arguments = operands.stream().map(Text::text).collect(Collectors.joining(", "));
        Text call = new Text(
                (NOT_IN_MATH.contains(step) ? "FastMath." : "Math.") + step.method() + "(" + arguments + ")",
                ATOM,
                picksByType ? type : Use.Type.DOUBLE);
        return call.type == type ? call : call.castTo(type);
    }

    /** Code, with how tightly it binds and its static type. */
    private record Text(String text, int binding, Use.Type type) {
        String within(int needed) {
            return binding < needed ? "(" + text + ")" : text;
        }

        Text castTo(Use.Type other) {
            return new Text((other == Use.Type.FLOAT ? "(float) " : "(double) ") + within(PREFIX), PREFIX, other);
        }

        Text widenedTo(Use.Type wider) {
            return text.matches("-?\\d+")
                    ? new Text(text + (wider == Use.Type.FLOAT ? "f" : ".0"), binding, wider)
                    : castTo(wider);
        }
    }
}
