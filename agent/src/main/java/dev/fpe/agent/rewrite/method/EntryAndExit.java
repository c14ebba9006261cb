package dev.fpe.agent.rewrite.method;

import dev.fpe.agent.rewrite.hooks.RuntimeMethod;
import dev.fpe.internal.carrying.calls.Announcements;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** The callee's side of a call: taking the arguments' shadows, and giving the result's. */
final class EntryAndExit implements Opcodes {
    private final MethodContext method;
    private int channel = -1;
    private int mode = -1;
    private int suspended = -1;

    EntryAndExit(MethodContext method) {
        this.method = method;
        if (Signatures.interruptsCalls(method.node.name)) {
            suspended = method.locals.lasting(Code.OBJECT.getInternalName());
            method.prologue.call(RuntimeMethod.SUSPEND).store(Code.OBJECT, suspended);
        }
        if (Signatures.hasFloatingPoint(method.node.desc)) {
            enter(method.node);
        }
    }

    void exit(Step step) {
        int opcode = step.opcode();
        if (opcode == DRETURN || opcode == FRETURN) {
            Type type = Type.getReturnType(method.node.desc);
            step.before.copy(type).widen(type).shadow(step.operand(0));
            step.before
                    .load(Type.LONG_TYPE, channel)
                    .load(Type.INT_TYPE, mode)
                    .push(step.site(type))
                    .call(RuntimeMethod.GIVE);
        }
        if (suspended >= 0) {
            step.before.load(Code.OBJECT, suspended).call(RuntimeMethod.RESUME);
        }
    }

    private void enter(MethodNode node) {
        short place = (short) (method.surroundings.className() + node.name).hashCode();
        Code code = method.prologue.push(place).call(RuntimeMethod.CHANNEL);
        mode = method.locals.lasting(INTEGER);
        // The channel stays on the stack until the last argument is taken.
        code.op(DUP2)
                .push(Announcements.tokenOf(node.name + node.desc))
                .call(RuntimeMethod.ENTER)
                .store(Type.INT_TYPE, mode);
        int variable = (node.access & ACC_STATIC) == 0 ? 1 : 0;
        int rank = 0;
        for (Type type : Type.getArgumentTypes(node.desc)) {
            if (Code.isFloatingPoint(type) && method.locals.shadows(variable)) {
                code.op(DUP2).load(type, variable).widen(type);
                code.load(Type.INT_TYPE, mode).callFor(rank, RuntimeMethod.ARGUMENT, RuntimeMethod.FURTHER_ARGUMENT);
                code.store(Type.DOUBLE_TYPE, method.locals.ofVariable(variable));
            }
            rank += Code.isFloatingPoint(type) ? 1 : 0;
            variable += type.getSize();
        }
        if (Code.isFloatingPoint(Type.getReturnType(node.desc))) {
            channel = method.locals.lasting(LONG);
            code.store(Type.LONG_TYPE, channel);
        } else {
            code.op(POP2);
        }
    }
}
