package dev.fpe.agent.cure;

import dev.fpe.agent.cure.algebra.Expr;
import dev.fpe.agent.explain.Formula;
import dev.fpe.agent.explain.NamedFormula;
import dev.fpe.agent.explain.Variable;
import dev.fpe.internal.numerics.Operator;
import dev.fpe.internal.tracing.Counterpart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A formula that went wrong, and the numbers that it was given.
 *
 * @param seen a value for each input, in each sampled occurrence; the first is the one that the finding shows
 * @param firstResult what exact arithmetic gives for that one, with the errors that its inputs had
 */
record Problem(Formula formula, List<Formula.Input> inputs, List<double[]> seen, double firstResult) {
    static Problem of(NamedFormula named) {
        List<Variable> variables = named.variables();
        List<double[]> seen = new ArrayList<>();
        seen.add(variables.stream()
                .mapToDouble(variable -> variable.shown().value())
                .toArray());
        int samples = variables.stream()
                .mapToInt(variable -> variable.samples().size())
                .min()
                .orElse(0);
        for (int i = 0; i < samples; i++) {
            int sample = i;
            double[] values = variables.stream()
                    .mapToDouble(variable -> variable.samples().get(sample))
                    .toArray();
            if (Arrays.stream(values).allMatch(Double::isFinite)
                    && seen.stream().noneMatch(other -> Arrays.equals(other, values))) {
                seen.add(values);
            }
        }
        Counterpart exact = named.result().exact();
        return new Problem(
                named.formula(),
                variables.stream().map(Variable::input).toList(),
                seen,
                exact.isReal() ? exact.number().toDouble() : Double.NaN);
    }

    /** Whether its result is a {@code float}. */
    boolean isSingle() {
        return formula instanceof Formula.Applied last && last.single();
    }

    /** The formula without its types, which a cure computes in {@code double}. */
    Expr onPaper() {
        return onPaper(formula);
    }

    int indexOf(String name) {
        return IntStream.range(0, inputs.size())
                .filter(i -> inputs.get(i).name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Expr onPaper(Formula part) {
        if (part instanceof Formula.Applied applied) {
            Expr[] operands = applied.operands().stream().map(Problem::onPaper).toArray(Expr[]::new);
            return applied.step() == Operator.NARROW || applied.step() == Operator.SAME
                    ? operands[0]
                    : Expr.of(applied.step(), operands);
        }
        return part instanceof Formula.Input input
                ? Expr.named(input.name())
                : Expr.number(((Formula.Constant) part).value());
    }
}
