package dev.fpe.agent.rewrite.compensation;

import dev.fpe.internal.findings.Care;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Finds the lines on which a method looks after its own rounding errors. */
public final class CarefulLines implements Opcodes {
    private CarefulLines() {}

    /** Takes a method that is not rewritten yet. */
    public static Map<Integer, Care> of(String owner, MethodNode method) {
        if (!isWorthReading(method)) {
            return Map.of();
        }
        List<Expression> all;
        try {
            all = Expressions.of(owner, method);
        } catch (AnalyzerException malformed) {
            // The rewriter meets the same fault, and reports it.
            return Map.of();
        }
        Map<Integer, Care> lines = new HashMap<>();
        mark(Filters.among(all), Care.BOUNDS, lines);
        mark(Recoveries.among(all), Care.RECOVERS, lines);
        return lines;
    }

    /** Each idiom has three sums with a difference among them, or two and a bound, or a call that gives it away. */
    private static boolean isWorthReading(MethodNode method) {
        int sums = 0;
        boolean subtracts = false;
        boolean compares = false;
        for (AbstractInsnNode instruction : method.instructions) {
            int opcode = instruction.getOpcode();
            subtracts |= opcode == FSUB || opcode == DSUB;
            sums += opcode == FSUB || opcode == DSUB || opcode == FADD || opcode == DADD ? 1 : 0;
            compares |= opcode >= FCMPL && opcode <= DCMPG;
            if (instruction instanceof MethodInsnNode call
                    && (call.name.equals("fma") || call.name.contains("BitsTo"))) {
                return true;
            }
        }
        return subtracts && sums >= (compares ? 2 : 3);
    }

    private static void mark(Set<Expression> expressions, Care care, Map<Integer, Care> lines) {
        for (Expression expression : expressions) {
            for (AbstractInsnNode maker : expression.makers) {
                lines.put(lineOf(maker), care);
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
