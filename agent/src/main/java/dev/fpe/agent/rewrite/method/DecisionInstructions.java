package dev.fpe.agent.rewrite.method;

import dev.fpe.internal.operations.Comparisons;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Comparisons and casts to whole numbers. */
final class DecisionInstructions implements Opcodes {
    private DecisionInstructions() {}

    static void compare(Step step) {
        if (step.operand(0).isExact() && step.operand(1).isExact()) {
            return;
        }
        boolean single = step.opcode() == FCMPL || step.opcode() == FCMPG;
        Type type = single ? Type.FLOAT_TYPE : Type.DOUBLE_TYPE;
        step.method.noteDecision();
        ArithmeticInstructions.copyBoth(step, type);
        step.before.error(step.operand(1)).error(step.operand(0));
        step.before.push(questionOf(step.successor())).push(step.site(type));
        step.before.call(single ? RuntimeMethod.FLOAT_COMPARE : RuntimeMethod.DOUBLE_COMPARE);
        RepairCode.repairComparison(step, new Arguments(step, type, type));
    }

    static void cast(Step step) {
        if (step.operand(0).isExact()) {
            return;
        }
        Type type = step.opcode() == F2I || step.opcode() == F2L ? Type.FLOAT_TYPE : Type.DOUBLE_TYPE;
        boolean toInt = step.opcode() == F2I || step.opcode() == D2I;
        step.method.noteDecision();
        step.before.copy(type).widen(type).error(step.operand(0)).push(step.site(type));
        step.before.call(toInt ? RuntimeMethod.TO_INT : RuntimeMethod.TO_LONG);
        RepairCode.repairConversion(step, new Arguments(step, type));
    }

    private static int questionOf(@Nullable AbstractInsnNode branch) {
        return switch (branch == null ? NOP : branch.getOpcode()) {
            case IFEQ, IFNE -> Comparisons.EQUAL;
            case IFLT, IFGE -> Comparisons.LESS;
            case IFGT, IFLE -> Comparisons.GREATER;
            default -> Comparisons.ORDER;
        };
    }
}
