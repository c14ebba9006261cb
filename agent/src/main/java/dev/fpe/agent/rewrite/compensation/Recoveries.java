package dev.fpe.agent.rewrite.compensation;

import dev.fpe.agent.rewrite.compensation.Expression.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Knows error-free transformations by their algebra, whatever they are called and however they are spelled. */
final class Recoveries {
    /** Fast2Sum, each half of TwoSum and Veltkamp's split all come to zero in three sums. */
    private static final int SUMS_OF_A_RESIDUAL = 3;

    private final Set<Expression> found = new HashSet<>();

    /** Rounding errors and halves of split numbers, which mean nothing by themselves. */
    private final Set<Expression> parts = new HashSet<>();

    private final Set<Expression> recoveredProducts = new HashSet<>();

    private Recoveries() {}

    /** The operations that belong to such a transformation, or work on what it gives. */
    static Set<Expression> among(List<Expression> all) {
        Recoveries recoveries = new Recoveries();
        for (Expression expression : all) {
            if (expression.kept) {
                recoveries.findResidual(expression);
                recoveries.findMaskedSplit(expression);
                recoveries.findFusedResidual(expression);
            }
        }
        for (Expression expression : all) {
            recoveries.follow(expression);
        }
        return recoveries.found;
    }

    /** {@code b - ((a + b) - a)} and its kin: zero in algebra, and so computed only for the rounding error. */
    private void findResidual(Expression residual) {
        Map<Expression, Integer> terms = new HashMap<>();
        terms.put(residual, 1);
        List<Expression> sums = new ArrayList<>();
        while (sums.size() < SUMS_OF_A_RESIDUAL) {
            Expression sum = latest(terms.keySet(), residual);
            if (!sum.isSum() || !terms.containsKey(sum)) {
                return;
            }
            int factor = terms.remove(sum);
            add(terms, sum.operands.get(0), factor);
            add(terms, sum.operands.get(1), sum.form == Form.ADD ? factor : -factor);
            sums.add(sum);
        }
        if (terms.isEmpty()) {
            found.addAll(sums);
            parts.add(residual);
            if (isSplit(sums.get(2), residual)) {
                parts.add(sums.get(1));
            }
        }
    }

    /** In Veltkamp's split the first sum is of a number and a multiple of it; the second gives the high half. */
    private static boolean isSplit(Expression first, Expression residual) {
        for (Expression operand : first.operands) {
            if (operand.form == Form.MULTIPLY && !Collections.disjoint(residual.operands, operand.operands)) {
                return true;
            }
        }
        return false;
    }

    /** {@code a - high}, where the high half is made by masking the bits of {@code a}. */
    private void findMaskedSplit(Expression low) {
        if (low.form == Form.SUBTRACT && low.operands.get(1).form == Form.FROM_BITS) {
            Expression high = low.operands.get(1);
            if (high.ancestry(4).contains(low.operands.get(0))) {
                found.add(low);
                parts.add(low);
                parts.add(high);
            }
        }
    }

    /** {@code fma(a, b, -(a * b))}. */
    private void findFusedResidual(Expression residual) {
        if (residual.form == Form.FUSED) {
            Expression product = residual.operands.get(2).unsigned();
            if (product.form == Form.MULTIPLY && factorsOf(product).equals(factorsOf(residual))) {
                found.add(residual);
                parts.add(residual);
                recoveredProducts.add(product);
            }
        }
    }

    /** A product of a part is a part, and so is a sum of two. A sum with one is where the error is taken back. */
    private void follow(Expression expression) {
        if (!expression.isArithmetic()) {
            return;
        }
        int partsIn = 0;
        for (Expression operand : expression.operands) {
            partsIn += parts.contains(operand.unsigned()) ? 1 : 0;
            if (recoveredProducts.contains(operand.unsigned())) {
                found.add(expression);
            }
        }
        if (partsIn > 0) {
            found.add(expression);
        }
        if (partsIn >= (expression.form == Form.MULTIPLY ? 1 : 2) || startsDekkersProduct(expression)) {
            parts.add(expression);
        }
    }

    /** {@code highA * highB - a * b}, in either order. */
    private boolean startsDekkersProduct(Expression difference) {
        boolean ofHalves = false;
        for (Expression product : difference.operands) {
            if (difference.form != Form.SUBTRACT || product.form != Form.MULTIPLY) {
                return false;
            }
            ofHalves |= parts.containsAll(product.operands);
        }
        return ofHalves;
    }

    private static Set<Expression> factorsOf(Expression product) {
        return new HashSet<>(List.of(
                product.operands.get(0).unsigned(), product.operands.get(1).unsigned()));
    }

    private static void add(Map<Expression, Integer> terms, Expression term, int factor) {
        if (term.form == Form.NEGATE) {
            add(terms, term.operands.get(0), -factor);
        } else if (terms.getOrDefault(term, 0) == -factor) {
            terms.remove(term);
        } else {
            terms.put(term, terms.getOrDefault(term, 0) + factor);
        }
    }

    private static Expression latest(Set<Expression> terms, Expression ifNone) {
        Expression latest = null;
        for (Expression term : terms) {
            latest = latest == null || term.number > latest.number ? term : latest;
        }
        return latest == null ? ifNone : latest;
    }
}
