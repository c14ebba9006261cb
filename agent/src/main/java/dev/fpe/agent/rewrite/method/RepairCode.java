package dev.fpe.agent.rewrite.method;

import static org.objectweb.asm.Type.DOUBLE_TYPE;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The only code that changes a value of the program's. It is emitted under {@code action=repair} alone. */
final class RepairCode implements Opcodes {
    private RepairCode() {}

    /** Follows an operation whose result's error is in a local. */
    static void repairResult(Step step, Type type) {
        if (!step.method.surroundings.repairs()) {
            return;
        }
        int computed = step.scratch(DOUBLE_TYPE);
        int repaired = step.scratch(DOUBLE_TYPE);
        Code code = step.after.widen(type).op(DUP2).store(DOUBLE_TYPE, computed);
        code.error(step.result()).push(step.site(type)).call(RuntimeMethod.REPAIRED_VALUE);
        code.op(DUP2).store(DOUBLE_TYPE, repaired);
        code.load(DOUBLE_TYPE, computed).error(step.result()).load(DOUBLE_TYPE, repaired);
        code.call(RuntimeMethod.REPAIRED_ERROR).store(DOUBLE_TYPE, step.result().errorLocal());
        narrow(code, type);
    }

    /** The two operands must be on the stack. */
    static void repairComparison(Step step, Arguments both) {
        if (!step.method.surroundings.repairs()) {
            return;
        }
        Type type = both.type(0);
        both.takeOff(1);
        Code code = both.load(1, step.before.widen(type)).widen(type);
        code.error(both.operand(0)).error(both.operand(1)).push(step.site(type)).call(RuntimeMethod.COMPARAND);
        narrow(code, type);
        both.restore();
    }

    /** The operand must be on the stack. */
    static void repairConversion(Step step, Arguments one) {
        if (step.method.surroundings.repairs()) {
            Type type = one.type(0);
            step.before.widen(type).error(one.operand(0)).push(step.site(type)).call(RuntimeMethod.BEST_VALUE);
            narrow(step.before, type);
        }
    }

    private static void narrow(Code code, Type type) {
        if (Code.isSingle(type)) {
            code.op(D2F);
        }
    }
}
