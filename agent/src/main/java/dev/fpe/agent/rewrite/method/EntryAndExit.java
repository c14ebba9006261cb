package dev.fpe.agent.rewrite.method;

import dev.fpe.internal.calls.Channel;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** The callee's side of a call: taking the arguments' errors, and giving the result's. */
final class EntryAndExit implements Opcodes {
    private final MethodContext method;
    private int mode = -1;
    private int suspended = -1;

    EntryAndExit(MethodContext method) {
        this.method = method;
        if (Signatures.interruptsCalls(method.node.name)) {
            suspended = method.locals.lasting(Type.getInternalName(Channel.class));
            findChannel(method.prologue).call(RuntimeMethod.SUSPEND).store(Code.OBJECT, suspended);
        }
        if (Signatures.hasFloatingPoint(method.node.desc)) {
            enter(method.node);
        }
    }

    void exit(Step step) {
        int opcode = step.opcode();
        if (opcode == DRETURN || opcode == FRETURN) {
            Type type = Type.getReturnType(method.node.desc);
            step.before.copy(type).widen(type).error(step.operand(0));
            step.before.load(Type.INT_TYPE, mode).push(step.site(type)).call(RuntimeMethod.GIVE);
        }
        if (suspended >= 0) {
            findChannel(step.before).load(Code.OBJECT, suspended).call(RuntimeMethod.RESUME);
        }
    }

    private void enter(MethodNode node) {
        Code code = findChannel(method.prologue);
        mode = method.locals.lasting(INTEGER);
        // The channel stays on the stack until the last argument is taken.
        code.op(DUP)
                .push(Channel.tokenOf(node.name + node.desc))
                .call(RuntimeMethod.ENTER)
                .store(Type.INT_TYPE, mode);
        int variable = (node.access & ACC_STATIC) == 0 ? 1 : 0;
        int rank = 0;
        for (Type type : Type.getArgumentTypes(node.desc)) {
            if (Code.isFloatingPoint(type) && method.locals.shadows(variable)) {
                code.op(DUP).load(type, variable).widen(type);
                code.load(Type.INT_TYPE, mode).callFor(rank, RuntimeMethod.ARGUMENT_0);
                code.store(Type.DOUBLE_TYPE, method.locals.ofVariable(variable));
            }
            rank += Code.isFloatingPoint(type) ? 1 : 0;
            variable += type.getSize();
        }
        code.op(POP);
    }

    private Code findChannel(Code code) {
        short place = (short) (method.surroundings.className() + method.node.name).hashCode();
        return code.push(place).call(RuntimeMethod.CURRENT_CHANNEL);
    }
}
