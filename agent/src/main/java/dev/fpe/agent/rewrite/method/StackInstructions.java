package dev.fpe.agent.rewrite.method;

import dev.fpe.agent.rewrite.hooks.RuntimeMethod;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Constants, loads, stores and shuffles. Most of them only change where the rewriter looks for a shadow. */
final class StackInstructions implements Opcodes {
    private static final int MOST_SHUFFLED = 4;

    private StackInstructions() {}

    static void constant(Step step) {
        Fact fact = step.pushed;
        if (fact == null || !fact.isFloatingPoint()) {
            return;
        }
        if (fact.hasKnownShadow()) {
            step.yields(Operand.known(fact.error).from(step.instruction));
        } else {
            step.after.copy(fact.type()).widen(fact.type());
            step.yieldsShadowFrom(step.after.push(step.site(fact.type())).call(RuntimeMethod.LITERAL));
        }
    }

    static void load(Step step) {
        Fact fact = step.pushed;
        Operand operand =
                step.opcode() == ALOAD ? Operand.EXACT.along(AccessPath.root(step.instruction)) : Operand.EXACT;
        if (fact != null && fact.isFloatingPoint()) {
            int variable = ((VarInsnNode) step.instruction).var;
            operand = fact.hasKnownShadow()
                    ? Operand.known(fact.error)
                    : Operand.in(step.method.locals.ofVariable(variable));
        }
        step.yields(operand.from(step.instruction));
    }

    static void store(Step step) {
        int variable = ((VarInsnNode) step.instruction).var;
        int opcode = step.opcode();
        ShadowLocals locals = step.method.locals;
        step.method.stack.release(step.instruction, opcode == DSTORE || opcode == LSTORE ? 2 : 1, step.before);
        if ((opcode == DSTORE || opcode == FSTORE)
                && locals.shadows(variable)
                && step.operand(0).shadowLocal() != locals.ofVariable(variable)) {
            step.before.shadow(step.operand(0)).store(Type.DOUBLE_TYPE, locals.ofVariable(variable));
        }
    }

    /** Lets ASM run the instruction on markers, since its effect depends on the sizes of the values. */
    static void shuffle(Step step, Frame<Fact> frame) throws AnalyzerException {
        List<Operand> operands = step.method.stack.operands();
        int first = Math.max(0, operands.size() - MOST_SHUFFLED);
        Frame<BasicValue> markers = new Frame<>(0, MOST_SHUFFLED + 2);
        IdentityHashMap<BasicValue, Operand> marked = new IdentityHashMap<>();
        for (int i = first; i < operands.size(); i++) {
            BasicValue marker = new BasicValue(frame.getStack(i).getSize() == 2 ? Type.LONG_TYPE : Type.INT_TYPE);
            markers.push(marker);
            marked.put(marker, operands.get(i));
        }
        markers.execute(step.instruction, new BasicInterpreter());
        operands.subList(first, operands.size()).clear();
        for (int i = 0; i < markers.getStackSize(); i++) {
            operands.add(marked.getOrDefault(markers.getStack(i), Operand.EXACT));
        }
    }
}
