package dev.fpe.agent.rewrite.compensation;

import dev.fpe.internal.findings.Safeguard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** What one method does about its own rounding errors. */
public final class Safeguards implements Opcodes {

    private final Map<Integer, Safeguard> lines = new HashMap<>();
    private final Set<AbstractInsnNode> feedback = new HashSet<>();
    private final Set<Integer> iterating = new HashSet<>();
    private int sums;
    private boolean subtracts;
    private boolean compares;
    private boolean jumps;
    private boolean callsWithThree;
    private boolean splitsOrFuses;

    /** Takes a method that is not rewritten yet. */
    public Safeguards(String owner, MethodNode method) {
        skim(method);
        try {
            if (sums > 0 && (compares || jumps)) {
                findResiduals(owner, method);
            }
            // Each idiom has two sums with a difference among them, or a call that gives it away.
            if (splitsOrFuses || (sums >= 2 && (subtracts || callsWithThree))) {
                findIdioms(owner, method);
            }
        } catch (AnalyzerException malformed) {
            // The rewriter meets the same fault, and reports it.
        }
    }

    public Safeguard safeguardOf(int line) {
        return lines.getOrDefault(line, Safeguard.NONE);
    }

    public boolean iterates(int line) {
        return iterating.contains(line);
    }

    /** The sums that correct a loop's variable by a step that another method computed from it. */
    public Set<AbstractInsnNode> feedback() {
        return feedback;
    }

    private void skim(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            int opcode = instruction.getOpcode();
            subtracts |= opcode == FSUB || opcode == DSUB;
            sums += ResidualFinder.isSum(instruction) ? 1 : 0;
            compares |= opcode >= FCMPL && opcode <= DCMPG;
            jumps |= opcode == GOTO || opcode == IINC;
            if (instruction instanceof MethodInsnNode call) {
                splitsOrFuses |= call.name.equals("fma") || call.name.contains("BitsTo");
                callsWithThree |= Recoveries.mayGiveRoundingError(call.desc);
            }
        }
    }

    /** A line is a residual's if all its sums are, or correct a variable by one. */
    private void findResiduals(String owner, MethodNode method) throws AnalyzerException {
        Uses uses = Uses.in(owner, method);
        ResidualFinder finder = new ResidualFinder(uses);
        Iterations iterations = new Iterations(method, uses);
        Set<Integer> others = new HashSet<>();
        int line = 0;
        for (AbstractInsnNode node : method.instructions) {
            line = node instanceof LineNumberNode number ? number.line : line;
            if (ResidualFinder.isSum(node) && !iterating.contains(line) && iterations.hasStep(node)) {
                iterating.add(line);
            }
            if (ResidualFinder.isSum(node) && finder.isResidual(node)) {
                lines.put(line, Safeguard.RESIDUAL);
            } else if (ResidualFinder.isSum(node) && finder.feedsBackFromCall(node)) {
                feedback.add(node);
            } else if (ResidualFinder.isSum(node) && !finder.updatesItself(node)) {
                others.add(line);
            }
        }
        lines.keySet().removeAll(others);
    }

    private void findIdioms(String owner, MethodNode method) throws AnalyzerException {
        List<Expression> all = Expressions.of(owner, method);
        Recoveries recoveries = new Recoveries(all, Recoveries.mayGiveRoundingError(method.desc));
        mark(Filters.among(all), Safeguard.BOUNDS);
        mark(recoveries.steps(), Safeguard.RECOVERS);
        mark(recoveries.parts(), Safeguard.PARTS);
    }

    private void mark(Set<Expression> expressions, Safeguard safeguard) {
        for (Expression expression : expressions) {
            for (AbstractInsnNode maker : expression.makers) {
                lines.put(lineOf(maker), safeguard);
            }
        }
    }

    private static int lineOf(AbstractInsnNode instruction) {
        for (AbstractInsnNode node = instruction; node != null; node = node.getPrevious()) {
            if (node instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }
}
