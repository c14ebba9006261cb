package dev.fpe.agent.cure;

import dev.fpe.agent.cure.algebra.Algebra;
import dev.fpe.agent.cure.algebra.Expansion;
import dev.fpe.agent.cure.algebra.Expr;
import dev.fpe.agent.cure.algebra.Identities;
import dev.fpe.agent.cure.algebra.Identity;
import dev.fpe.internal.numerics.Operator;
import dev.fpe.internal.numerics.functions.MathFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** The forms that are one step from a given one. The inputs that fail tell which steps are worth trying. */
final class Moves {
    /** A sum cancels if it is this much smaller than a term, and two inputs are close if their difference is. */
    private static final double CLOSE = 1.0 / 16;

    private static final int FURTHEST_POINT = 1_000;

    private final Bench bench;
    private final int[] failing;
    private final Algebra algebra = new Algebra();
    private final Map<Expr, List<Expr>> rewritings = new HashMap<>();

    Moves(Bench bench) {
        this.bench = bench;
        failing = IntStream.range(0, bench.points().size())
                .filter(i -> bench.fails(bench.points().get(i)))
                .toArray();
    }

    List<Expr> from(Expr form) {
        List<Expr> forms = new ArrayList<>();
        Set<Expr> parts = form.parts();
        for (Expr part : parts) {
            for (Expr rewritten : rewritings.computeIfAbsent(part, this::rewritingsOf)) {
                Expr changed = form.replacing(part, rewritten);
                Set<Expr> kept = new HashSet<>(parts);
                kept.addAll(rewritten.parts());
                forms.add(changed);
                forms.add(algebra.tidy(changed, kept));
            }
        }
        return forms;
    }

    /** With a series for the whole, or for a sum that cancels. */
    List<Expr> seriesFrom(Expr form, Deadline deadline) {
        Set<Expr> variables = new LinkedHashSet<>();
        for (Expr part : form.parts()) {
            variables.addAll(
                    part.isName() ? List.of(part) : part.step() instanceof MathFunction ? part.operands() : List.of());
        }
        List<Expr> troubled = form.parts().stream()
                .filter(part -> part.equals(form) || cancels(part))
                .toList();
        List<Expr> forms = new ArrayList<>();
        for (Expansion expansion : variables.stream()
                .filter(part -> !part.isNumber())
                .flatMap(part -> expansionsIn(part).stream())
                .toList()) {
            for (Expr part : deadline.hasPassed() ? List.<Expr>of() : troubled) {
                expansion
                        .of(part)
                        .forEach(series -> forms.add(algebra.tidy(form.replacing(part, series), series.parts())));
            }
        }
        return forms;
    }

    private List<Expr> rewritingsOf(Expr part) {
        Set<Expr> forms = new LinkedHashSet<>(byIdentities(part));
        if (cancels(part)) {
            forms.addAll(Algebra.rearranged(part));
            for (Expr regrouped : Algebra.regrouped(part)) {
                forms.add(regrouped);
                Expr pair = firstPairOf(regrouped);
                byIdentities(pair).forEach(form -> forms.add(regrouped.replacing(pair, form)));
            }
            Map<Expr, Expr> origins = originsIn(part);
            forms.addAll(origins.isEmpty() ? List.of() : Algebra.shifted(part, origins));
        }
        return List.copyOf(forms);
    }

    private List<Expr> byIdentities(Expr part) {
        List<Expr> forms = new ArrayList<>();
        Set<Expr> kept = part.parts();
        for (Identity identity : Identities.ALL) {
            identity.applyTo(part).forEach(form -> forms.add(algebra.tidy(form, kept)));
        }
        return forms;
    }

    private static Expr firstPairOf(Expr sum) {
        boolean goesOn = sum.step() == Operator.NEGATE
                || sum.operand(0).isSum()
                || sum.operand(0).step() == Operator.NEGATE;
        return goesOn ? firstPairOf(sum.operand(0)) : sum;
    }

    private boolean cancels(Expr part) {
        if (!part.isSum()) {
            return false;
        }
        double[] sums = bench.valuesOf(part);
        double[] terms = bench.valuesOf(part.operand(0));
        return Arrays.stream(failing).anyMatch(i -> !(Math.abs(sums[i]) >= CLOSE * Math.abs(terms[i])));
    }

    /** For each name that is close to an earlier one where the program failed, that earlier one. */
    private Map<Expr, Expr> originsIn(Expr sum) {
        Map<Expr, Expr> origins = new LinkedHashMap<>();
        List<Expr> earlier = new ArrayList<>();
        for (Expr name : sum.parts().stream().filter(Expr::isName).toList()) {
            double value = bench.valuesOf(name)[failing[0]];
            earlier.stream()
                    .filter(origin -> Math.abs(bench.valuesOf(origin)[failing[0]] - value) < CLOSE * Math.abs(value))
                    .findFirst()
                    .ifPresentOrElse(origin -> origins.put(name, origin), () -> earlier.add(name));
        }
        return origins;
    }

    private List<Expansion> expansionsIn(Expr variable) {
        double[] values = bench.valuesOf(variable);
        List<Expansion> expansions = new ArrayList<>();
        double whole = Math.rint(values[failing[0]]);
        for (int point : whole == 0 || Math.abs(whole) > FURTHEST_POINT ? new int[] {0} : new int[] {0, (int) whole}) {
            if (isCommon(values, value -> Math.abs(value - point) < CLOSE)) {
                expansions.add(Expansion.near(variable, point));
            }
        }
        for (int sign : new int[] {1, -1}) {
            if (isCommon(values, value -> sign * value > 1 / CLOSE)) {
                expansions.add(Expansion.atInfinity(variable, sign));
            }
        }
        return expansions;
    }

    private boolean isCommon(double[] values, DoublePredicate test) {
        return Arrays.stream(failing).mapToDouble(i -> values[i]).filter(test).count() > CLOSE * failing.length;
    }
}
