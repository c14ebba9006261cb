package dev.fpe.agent.rewrite.method;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Knows a comparison whose two branches give the same when its operands are equal, such as a minimum, a maximum, a clamp
 * or an absolute value, however it is spelled. It runs both branches on symbols, with one operand put for the other.
 */
final class Ties implements Opcodes {
    private static final int LONGEST_BRANCH = 24;
    private static final int LONGEST_LEAD = 60;
    private static final int MOST_VARIABLES = 200;

    private final ControlFlow flow;
    private final Symbols symbols = new Symbols();

    private Ties(ControlFlow flow) {
        this.flow = flow;
    }

    static boolean branchesMeet(Branch branch, MethodNode method) {
        try {
            return method.maxLocals <= MOST_VARIABLES && new Ties(branch.flow).meet(branch);
        } catch (AnalyzerException malformed) {
            // The rewriter meets the same fault, and reports it.
            return false;
        }
    }

    private boolean meet(Branch branch) throws AnalyzerException {
        SymbolicState state = leadUpTo(branch.comparison);
        symbols.equate(state.pop(), state.pop());
        List<SymbolicState> first = new ArrayList<>();
        List<SymbolicState> second = new ArrayList<>();
        follow(state.copyAt(branch.fallen), LONGEST_BRANCH, first);
        follow(state.copyAt(branch.jumped), LONGEST_BRANCH, second);
        for (SymbolicState one : first) {
            for (SymbolicState other : second) {
                // Paths that agree anyway are those of a chain of conditions, and say nothing of this one.
                if (one.isSameAs(other, flow, true) && !one.isSameAs(other, flow, false)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Runs the straight code before the comparison, from a state of which nothing is known. */
    private SymbolicState leadUpTo(int comparison) throws AnalyzerException {
        int start = comparison;
        for (int count = 0; count < LONGEST_LEAD && !flow.startsBlock(start) && flow.headerOf(start) > 0; count++) {
            start = flow.headerOf(start) - 1;
        }
        SymbolicState state = new SymbolicState(flow.frame(start), start, symbols);
        while (state.index() < comparison) {
            state.execute(flow.node(state.index()), flow.instructionFrom(state.index() + 1));
        }
        symbols.trustCalls();
        return state;
    }

    /** Collects the states in which a path reaches a place where it could meet the other. */
    private void follow(SymbolicState state, int steps, List<SymbolicState> stops) throws AnalyzerException {
        for (int left = steps; left > 0; left--) {
            int index = state.index();
            AbstractInsnNode node = flow.node(index);
            int opcode = node.getOpcode();
            if (flow.startsBlock(index) || (opcode >= IRETURN && opcode <= RETURN)) {
                stops.add(state.copyAt(index));
            }
            if (opcode != GOTO && !ControlFlow.fallsThrough(opcode)) {
                return;
            }
            // A clamp has a second comparison of the same value. Any other condition is a decision of its own.
            boolean forks = node instanceof JumpInsnNode && opcode != GOTO;
            if (forks && !symbols.isAboutTheTie(state.top())) {
                return;
            }
            state.execute(node, opcode == GOTO ? flow.targetOf(index) : flow.instructionFrom(index + 1));
            if (forks) {
                follow(state.copyAt(flow.targetOf(index)), left / 2, stops);
            }
        }
    }
}
