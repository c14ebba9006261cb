package dev.fpe.agent.cure;

import dev.fpe.agent.cure.algebra.Expr;
import dev.fpe.internal.numerics.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the form with the least loss for its length, or a branch between forms where no one of them serves everywhere. */
final class Branches {
    private record Plan(Expr formula, double cost) {}

    private static final int DEEPEST = 2;
    private static final int LONGEST_CONDITION = 7;
    private static final int MOST_CONDITIONS = 40;

    /** A branch is harder to read than its few symbols say. */
    private static final int SIZE_OF_A_BRANCH = 4;

    private static final int PRICE_OF_A_CONDITION = 3;

    /** A bound is zero or a power of ten. */
    private static final double[] BOUNDS = DoubleStream.concat(
                    DoubleStream.of(0, Double.POSITIVE_INFINITY),
                    IntStream.rangeClosed(-300, 300)
                            .mapToDouble(power -> Double.parseDouble("1e" + power))
                            .flatMap(size -> DoubleStream.of(size, -size)))
            .sorted()
            .toArray();

    private final Bench bench;
    private final List<Expr> forms;
    private final List<double[]> losses;
    private final List<Expr> conditions;

    private Branches(List<Expr> forms, Bench bench) {
        this.bench = bench;
        this.forms = forms;
        losses = forms.stream().map(bench::lossesOf).toList();
        conditions = forms.stream()
                .flatMap(form -> form.parts().stream())
                .filter(part -> part.size() <= LONGEST_CONDITION
                        && part.step() != Operator.NEGATE
                        && part.parts().stream().anyMatch(Expr::isName))
                .distinct()
                .limit(MOST_CONDITIONS / 2)
                .flatMap(part -> Stream.of(part, Expr.of(Operator.ABS, part)))
                .toList();
    }

    static Expr best(List<Expr> forms, Bench bench) {
        return new Branches(forms, bench)
                .plan(IntStream.range(0, bench.points().size()).toArray(), DEEPEST)
                .formula;
    }

    private Plan plan(int[] points, int depth) {
        double[] sums = new double[forms.size()];
        Arrays.stream(points).forEach(point -> add(sums, point));
        Plan whole = cheapest(form -> sums[form]);
        Plan best = whole;
        for (Expr condition : depth == 0 ? List.<Expr>of() : conditions) {
            Plan split = split(condition, points, sums);
            best = split != null && split.cost < best.cost ? split : best;
        }
        if (best.formula.step() != Choice.IF_BELOW) {
            return whole;
        }
        Expr condition = best.formula.operand(0);
        double bound = best.formula.operand(1).value();
        double[] values = bench.valuesOf(condition);
        return joined(
                condition,
                bound,
                plan(
                        Arrays.stream(points)
                                .filter(point -> values[point] < bound)
                                .toArray(),
                        depth - 1),
                plan(
                        Arrays.stream(points)
                                .filter(point -> !(values[point] < bound))
                                .toArray(),
                        depth - 1));
    }

    private @Nullable Plan split(Expr condition, int[] points, double[] sums) {
        double[] values = bench.valuesOf(condition);
        NavigableMap<Integer, double[]> belowBounds = new TreeMap<>();
        for (int point : points) {
            add(belowBounds.computeIfAbsent(firstBoundAbove(values[point]), bound -> new double[forms.size()]), point);
        }
        Plan best = null;
        double[] below = new double[forms.size()];
        for (Map.Entry<Integer, double[]> range : belowBounds.entrySet()) {
            Integer next = belowBounds.higherKey(range.getKey());
            if (next != null) {
                Arrays.setAll(below, form -> below[form] + range.getValue()[form]);
                Plan plan = joined(
                        condition,
                        roundest(range.getKey(), next - 1),
                        cheapest(form -> below[form]),
                        cheapest(form -> sums[form] - below[form]));
                best = best == null || plan.cost < best.cost ? plan : best;
            }
        }
        return best;
    }

    /** Of bounds that do as well, the one nearest to 1 wins. */
    private static Plan joined(Expr condition, double bound, Plan below, Plan otherwise) {
        double oddness = bound == 0 ? 0 : 0.1 * Math.abs(Math.log10(Math.abs(bound))) + (bound < 0 ? 0.2 : 0.1);
        return new Plan(
                Expr.of(Choice.IF_BELOW, condition, Expr.number(bound), below.formula, otherwise.formula),
                below.cost
                        + otherwise.cost
                        + Bench.PRICE_OF_SIZE * (PRICE_OF_A_CONDITION * condition.size() + SIZE_OF_A_BRANCH)
                        + oddness);
    }

    private Plan cheapest(IntToDoubleFunction lossOfForm) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int form = 0; form < forms.size(); form++) {
            double cost = lossOfForm.applyAsDouble(form)
                    + Bench.PRICE_OF_SIZE * forms.get(form).size();
            best = cost < least ? form : best;
            least = Math.min(least, cost);
        }
        return new Plan(forms.get(best), least);
    }

    private void add(double[] sums, int point) {
        for (int form = 0; form < sums.length; form++) {
            sums[form] += losses.get(form)[point];
        }
    }

    private static int firstBoundAbove(double value) {
        int found = Arrays.binarySearch(BOUNDS, value + 0.0);
        return Math.min(BOUNDS.length - 1, found >= 0 ? found + 1 : -found - 1);
    }

    /** No point lies between these bounds, so the middle is the safest guess. */
    private static double roundest(int first, int last) {
        return BOUNDS[first] <= 0 && BOUNDS[last] >= 0 ? 0 : BOUNDS[(first + last) / 2];
    }
}
