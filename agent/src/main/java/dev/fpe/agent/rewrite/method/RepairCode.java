package dev.fpe.agent.rewrite.method;

import static org.objectweb.asm.Type.DOUBLE_TYPE;

import dev.fpe.agent.rewrite.hooks.Hook;
import dev.fpe.agent.rewrite.hooks.RuntimeMethod;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.interpreting.models.BoxDecisions;
import dev.fpe.internal.interpreting.repair.BoxRepairs;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** The only code that changes a value of the program's. It is emitted under {@code action=repair} and {@code confirm} alone. */
final class RepairCode implements Opcodes {

    private RepairCode() {}

    /** Follows an operation whose result's error is in a local. */
    static void repairResult(Step step, Type type) {
        if (!isRepaired(step)) {
            return;
        }
        // x -> x x -> x repaired -> repaired x repaired
        Code code = step.after.widen(type).op(DUP2);
        code.shadow(step.result()).push(step.site(type)).call(RuntimeMethod.REPAIRED_VALUE);
        code.op(DUP2_X2).shadow(step.result());
        code.call(RuntimeMethod.REPAIRED_ERROR).store(DOUBLE_TYPE, step.result().shadowLocal());
        narrow(code, type);
    }

    /** The two operands must be on the stack. */
    static void repairComparison(Step step, Arguments both) {
        if (!isRepaired(step)) {
            return;
        }
        Type type = both.type(0);
        both.takeOff(1);
        Code code = both.load(1, step.before.widen(type)).widen(type);
        code.shadow(both.operand(0))
                .shadow(both.operand(1))
                .push(step.site(type))
                .call(RuntimeMethod.COMPARAND);
        narrow(code, type);
        both.restore();
    }

    /** The operand must be on the stack. */
    static void repairConversion(Step step, Arguments one) {
        if (isRepaired(step)) {
            Type type = one.type(0);
            step.before.widen(type).shadow(one.operand(0)).push(step.site(type)).call(RuntimeMethod.BEST_VALUE);
            narrow(step.before, type);
        }
    }

    /** Follows a modelled call. What {@code Shadow} reads or declares is not a computed value. */
    static void repairCallResult(Step step, Type type) {
        if (Code.isFloatingPoint(type) && !((MethodInsnNode) step.instruction).owner.equals("dev/fpe/Shadow")) {
            repairResult(step, type);
        }
    }

    /** The hook that corrects the result of a decision between boxes, given the hook that reports it. */
    static @Nullable Hook forBoxes(Step step, Hook reporting) {
        boolean decides = isRepaired(step) && reporting.owner().equals(Type.getInternalName(BoxDecisions.class));
        return decides ? Hook.of(BoxRepairs.class, reporting.name()) : null;
    }

    /** Brings a repaired {@code double} or {@code int} back to the program's type. */
    static void narrow(Code code, Type type) {
        switch (type.getSort()) {
            case Type.FLOAT -> code.op(D2F);
            case Type.SHORT -> code.op(I2S);
            case Type.BYTE -> code.op(I2B);
            default -> {}
        }
    }

    private static boolean isRepaired(Step step) {
        Predicate<Site> repaired = step.method.surroundings.repaired();
        return repaired != null && repaired.test(Site.at(step.site(DOUBLE_TYPE)));
    }
}
