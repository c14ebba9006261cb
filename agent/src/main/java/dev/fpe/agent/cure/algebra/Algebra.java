package dev.fpe.agent.cure.algebra;

import dev.fpe.internal.numerics.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** The rewritings that no single identity can state, since they take sums of any length. */
public final class Algebra {
    private static final int MOST_REGROUPED = 6;

    private final Map<Expr, Expr> tidied = new HashMap<>();

    /** Lets cancel on paper what can, in all but the parts that are to stay as they are. */
    public Expr tidy(Expr formula, Set<Expr> kept) {
        if (formula.step() == null || kept.contains(formula)) {
            return formula;
        }
        return tidied.computeIfAbsent(formula.map(operand -> tidy(operand, kept)), Algebra::shortest);
    }

    /** Multiplied out, over one denominator, and with each factor taken out of the terms that have it. */
    public static List<Expr> rearranged(Expr sum) {
        return OutOfReach.orNone(() -> {
            Polynomial whole = Polynomials.expanded(sum);
            List<Expr> forms = new ArrayList<>(List.of(Written.of(whole), overOneDenominator(whole)));
            for (Expr factor : whole.factors()) {
                Polynomial having = whole.where(powers -> powers.containsKey(factor));
                Polynomial rest = whole.minus(having);
                if (having.isSum() && !rest.isZero()) {
                    forms.add(Written.of(having).plus(Written.sumOf(rest)));
                }
            }
            return forms;
        });
    }

    /** With each two of its terms added up first. */
    public static List<Expr> regrouped(Expr sum) {
        List<Expr> terms = new ArrayList<>();
        addTerms(sum, false, terms);
        List<Expr> forms = new ArrayList<>();
        for (int i = 0; i < terms.size() && terms.size() <= MOST_REGROUPED; i++) {
            for (int j = i + 1; j < terms.size(); j++) {
                List<Expr> rest = new ArrayList<>(terms);
                Expr second = rest.remove(j);
                Expr first = rest.remove(i);
                forms.add(rest.stream().reduce(pair(first, second), Expr::plus));
            }
        }
        return forms;
    }

    /** In the differences of names from their origins, so that what they have in common cancels on paper. */
    public static List<Expr> shifted(Expr sum, Map<Expr, Expr> origins) {
        return OutOfReach.orNone(() -> {
            Expr moved = sum;
            for (Map.Entry<Expr, Expr> origin : origins.entrySet()) {
                moved = moved.replacing(origin.getKey(), origin.getValue().plus(offsetOf(origin.getKey())));
            }
            moved = overOneDenominator(Polynomials.expanded(moved));
            for (Map.Entry<Expr, Expr> origin : origins.entrySet()) {
                Expr name = origin.getKey();
                moved = moved.replacing(origin.getValue().plus(offsetOf(name)), name)
                        .replacing(offsetOf(name), name.minus(origin.getValue()));
            }
            return List.of(moved);
        });
    }

    private static Expr offsetOf(Expr name) {
        return Expr.named(name.name() + "'");
    }

    private static Expr shortest(Expr formula) {
        List<Expr> forms =
                new ArrayList<>(OutOfReach.orNone(() -> List.of(Written.of(Polynomials.collected(formula)))));
        if (formula.isSum()) {
            forms.addAll(OutOfReach.orNone(() -> {
                Polynomial whole = Polynomials.expanded(formula);
                return List.of(overOneDenominator(whole), Written.of(whole));
            }));
        }
        return forms.stream().reduce(formula, (best, form) -> form.size() < best.size() ? form : best);
    }

    private static Expr overOneDenominator(Polynomial sum) {
        Map<Expr, Integer> divisors = new LinkedHashMap<>();
        sum.terms()
                .keySet()
                .forEach(powers -> powers.forEach((factor, power) -> divisors.merge(factor, -power, Math::max)));
        divisors.values().removeIf(power -> power <= 0);
        Polynomial denominator = Polynomial.of(BigFraction.ONE, divisors);
        Expr numerator = Written.of(Polynomials.opened(sum.times(denominator)));
        return numerator.over(Written.of(denominator));
    }

    private static void addTerms(Expr formula, boolean negative, List<Expr> terms) {
        if (formula.isSum()) {
            addTerms(formula.operand(0), negative, terms);
            addTerms(formula.operand(1), negative != (formula.step() == Operator.SUBTRACT), terms);
        } else if (formula.step() == Operator.NEGATE) {
            addTerms(formula.operand(0), !negative, terms);
        } else if (formula.isNumber() && formula.value() < 0) {
            addTerms(formula.negated(), !negative, terms);
        } else {
            terms.add(negative ? Expr.of(Operator.NEGATE, formula) : formula);
        }
    }

    private static Expr pair(Expr a, Expr b) {
        if (a.step() != Operator.NEGATE) {
            return a.plus(b);
        }
        return b.step() != Operator.NEGATE ? b.plus(a) : a.negated().minus(b).negated();
    }
}
