package dev.fpe.agent.explain;

import static java.util.Objects.requireNonNull;

import dev.fpe.internal.Sites;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.numerics.Operator;
import dev.fpe.internal.tracing.Instruction;
import dev.fpe.internal.tracing.Node;
import dev.fpe.internal.tracing.Occurrences;
import dev.fpe.internal.tracing.Trace;
import dev.fpe.internal.tracing.Use;
import dev.fpe.results.Derivation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A finding's formula, with one name for each different value in it. */
public final class NamedFormula {
    private final Outline outline;
    private final @Nullable Occurrences others;
    private final List<double[]> samples;
    private final Map<Variable, Outline> firstUses = new LinkedHashMap<>();
    private final IdentityHashMap<Outline, Formula.Input> inputs = new IdentityHashMap<>();

    NamedFormula(Node tree, Set<Site> mainSources) {
        others = Instruction.at(tree.trace().site()).occurrences();
        samples = others == null ? List.of() : others.samples();
        outline = Outline.of(tree, others, mainSources);
        // The statement's own names go first, and so keep their spelling.
        outline.leaves()
                .filter(leaf -> leaf.node().use().form() != Use.Form.LITERAL)
                .sorted(Comparator.comparingInt(Outline::hops))
                .forEach(this::name);
    }

    public Formula formula() {
        return formulaOf(outline);
    }

    public List<Variable> variables() {
        return List.copyOf(firstUses.keySet());
    }

    /** The value of the whole, in the occurrence that the finding shows. */
    public Trace result() {
        return outline.node().trace();
    }

    /** False for a value with no history, such as the total of a stream. */
    public boolean hasSteps() {
        return !outline.operands().isEmpty();
    }

    List<Derivation.Step> steps() {
        List<Derivation.Step> steps = new ArrayList<>();
        addSteps(
                outline.node().trace().computation() == Operator.SAME && hasSteps()
                        ? outline.operands().get(0)
                        : outline,
                0,
                steps);
        return steps;
    }

    private void addSteps(Outline step, int depth, List<Derivation.Step> steps) {
        Trace trace = step.node().trace();
        boolean single =
                step.operands().isEmpty() ? step.node().use().type() == Use.Type.FLOAT : Sites.isSingle(trace.site());
        steps.add(new Derivation.Step(depth, JavaText.headOf(formulaOf(step)), ExactNumerals.reading(trace, single)));
        step.operands().forEach(operand -> addSteps(operand, depth + 1, steps));
    }

    private Formula formulaOf(Outline step) {
        Trace trace = step.node().trace();
        if (!step.operands().isEmpty()) {
            return new Formula.Applied(
                    requireNonNull(trace.computation()),
                    Sites.isSingle(trace.site()),
                    step.operands().stream().map(this::formulaOf).toList());
        }
        Formula.Input input = inputs.get(step);
        return input != null
                ? input
                : new Formula.Constant(trace.value(), step.node().use().type() == Use.Type.FLOAT);
    }

    private void name(Outline leaf) {
        Variable wanted = variableFor(leaf, leaf.node().use().name());
        for (Map.Entry<Variable, Outline> known : firstUses.entrySet()) {
            if (known.getKey().agreesWith(wanted) && mayBeOne(known.getValue(), leaf)) {
                inputs.put(leaf, known.getKey().input());
                return;
            }
        }
        for (int suffix = 2; isTaken(wanted.input().name()); suffix++) {
            wanted = variableFor(leaf, leaf.node().use().name() + suffix);
        }
        firstUses.put(wanted, leaf);
        inputs.put(leaf, wanted.input());
    }

    /** Two names of one method that happen to hold the same number are still two. A parameter is another name for its argument. */
    private static boolean mayBeOne(Outline a, Outline b) {
        boolean sameMethod = a.line().className().equals(b.line().className())
                && a.line().method().equals(b.line().method());
        return !sameMethod || a.node().use().name().equals(b.node().use().name());
    }

    private boolean isTaken(String name) {
        return firstUses.keySet().stream()
                .anyMatch(variable -> variable.input().name().equals(name));
    }

    private Variable variableFor(Outline leaf, String name) {
        Trace shown = leaf.node().trace();
        int number = leaf.number();
        return new Variable(
                new Formula.Input(name, leaf.node().use().type()),
                shown,
                others == null ? shown.value() : Math.min(shown.value(), others.least(number)),
                others == null ? shown.value() : Math.max(shown.value(), others.greatest(number)),
                samples.stream().map(sample -> sample[number]).toList());
    }
}
