package dev.fpe.agent.cure.algebra;

import static java.util.Objects.requireNonNull;

import dev.fpe.internal.numerics.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Two formulas with one value. */
public record Identity(Expr left, Expr right) {
    public static Identity read(String line) {
        int equals = line.indexOf('=');
        return new Identity(ExprReader.read(line.substring(0, equals)), ExprReader.read(line.substring(equals + 1)));
    }

    /** What the whole of a formula becomes, for each way in which it fits the left side. */
    public List<Expr> applyTo(Expr formula) {
        List<Expr> results = new ArrayList<>();
        for (Map<Expr, Expr> letters : fit(left, formula, Map.of())) {
            results.add(filled(right, letters));
        }
        if (left.step() == Operator.SUBTRACT && formula.step() == Operator.SUBTRACT) {
            for (Map<Expr, Expr> letters :
                    fit(left.operands(), List.of(formula.operand(1), formula.operand(0)), Map.of())) {
                results.add(filled(right, letters).negated());
            }
        }
        return results;
    }

    private static List<Map<Expr, Expr>> fit(Expr pattern, Expr formula, Map<Expr, Expr> letters) {
        if (pattern.isName() && !letters.containsKey(pattern)) {
            Map<Expr, Expr> more = new HashMap<>(letters);
            more.put(pattern, formula);
            return List.of(more);
        }
        if (pattern.step() == null) {
            return letters.getOrDefault(pattern, pattern).equals(formula) ? List.of(letters) : List.of();
        }
        if (!Objects.equals(pattern.step(), formula.step())) {
            return List.of();
        }
        List<Map<Expr, Expr>> ways = new ArrayList<>(fit(pattern.operands(), formula.operands(), letters));
        if (pattern.step() == Operator.ADD || pattern.step() == Operator.MULTIPLY) {
            ways.addAll(fit(pattern.operands(), List.of(formula.operand(1), formula.operand(0)), letters));
        }
        return ways;
    }

    private static List<Map<Expr, Expr>> fit(List<Expr> patterns, List<Expr> formulas, Map<Expr, Expr> letters) {
        List<Map<Expr, Expr>> ways = List.of(letters);
        for (int i = 0; i < patterns.size(); i++) {
            List<Map<Expr, Expr>> further = new ArrayList<>();
            for (Map<Expr, Expr> way : ways) {
                further.addAll(fit(patterns.get(i), formulas.get(i), way));
            }
            ways = further;
        }
        return ways;
    }

    private static Expr filled(Expr pattern, Map<Expr, Expr> letters) {
        if (pattern.step() == Operator.NEGATE) {
            return filled(pattern.operand(0), letters).negated();
        }
        return pattern.isName()
                ? requireNonNull(letters.get(pattern))
                : pattern.map(operand -> filled(operand, letters));
    }
}
