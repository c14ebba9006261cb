package dev.fpe.agent.rewrite.method;

import dev.fpe.internal.calls.Channel;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** What the families of instruction share while they rewrite one method. */
final class MethodContext {
    final Surroundings surroundings;
    final MethodNode node;
    final ControlFlow flow;
    final ShadowLocals locals;
    final ShadowStack stack;

    /** Whether to give up speed for size. */
    final boolean compact;

    /** Runs before the method's first instruction. */
    final Code prologue = new Code();

    private int channel = -1;
    private boolean computes;
    private boolean decides;

    MethodContext(Surroundings surroundings, MethodNode node, boolean compact) {
        this.surroundings = surroundings;
        this.node = node;
        this.compact = compact;
        flow = new ControlFlow(node);
        locals = new ShadowLocals(node.maxLocals);
        stack = new ShadowStack(locals);
    }

    /** The local that holds this thread's channel. */
    int channel() {
        if (channel < 0) {
            channel = locals.lasting(Type.getInternalName(Channel.class));
            prologue.call(RuntimeMethod.CURRENT_CHANNEL).store(Code.OBJECT, channel);
        }
        return channel;
    }

    void noteArithmetic() {
        computes = true;
    }

    void noteDecision() {
        decides = true;
    }

    boolean onlyDecides() {
        return decides && !computes;
    }
}
