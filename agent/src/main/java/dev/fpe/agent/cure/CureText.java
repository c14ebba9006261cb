package dev.fpe.agent.cure;

import dev.fpe.agent.cure.algebra.Expr;
import dev.fpe.agent.explain.Formula;
import dev.fpe.agent.explain.JavaText;
import dev.fpe.internal.numerics.Computation;
import dev.fpe.internal.numerics.Fractions;
import dev.fpe.internal.numerics.Operator;
import java.util.List;

/** Spells a form in Java. It computes in {@code double}, and gives the type that the formula had. */
final class CureText {
    private static final int LONGEST_DECIMAL = 12;

    private final Problem problem;

    CureText(Problem problem) {
        this.problem = problem;
    }

    String of(Expr form) {
        if (form.step() != Choice.IF_BELOW) {
            Formula wide = typed(form);
            boolean isDouble = wide instanceof Formula.Applied;
            return isDouble && !problem.isSingle()
                    ? JavaText.of(wide)
                    : JavaText.of(new Formula.Applied(Operator.NARROW, problem.isSingle(), List.of(wide)));
        }
        Expr below = form.operand(2);
        return JavaText.of(typed(form.operand(0))) + " < " + JavaText.of(typed(form.operand(1))) + " ? "
                + (below.step() == Choice.IF_BELOW ? "(" + of(below) + ")" : of(below)) + " : " + of(form.operand(3));
    }

    private Formula typed(Expr form) {
        Computation step = form.step();
        if (step != null) {
            return new Formula.Applied(
                    step, false, form.operands().stream().map(this::typed).toList());
        }
        if (form.isName()) {
            return problem.inputs().get(problem.indexOf(form.name()));
        }
        double value = form.value();
        double denominator = (double) Fractions.smallDenominatorOf(value, false);
        if (denominator > 1 && Double.toString(value).length() > LONGEST_DECIMAL) {
            return typed(Expr.number(Math.rint(value * denominator)).over(Expr.number(denominator)));
        }
        return new Formula.Constant(
                value,
                (float) value == value
                        && Float.toString((float) value).length()
                                < Double.toString(value).length());
    }
}
