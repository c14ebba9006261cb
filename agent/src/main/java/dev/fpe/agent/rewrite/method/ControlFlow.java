package dev.fpe.agent.rewrite.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** The basic blocks and loops of a method, by the indices that its nodes had before rewriting. */
final class ControlFlow {
    private final AbstractInsnNode[] nodes;
    private final BitSet blockStarts = new BitSet();
    private final BitSet loops = new BitSet();

    ControlFlow(MethodNode method) {
        nodes = method.instructions.toArray();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            blockStarts.set(instructionFrom(method.instructions.indexOf(block.handler)));
        }
        for (int index = 0; index < nodes.length; index++) {
            if (nodes[index] instanceof FrameNode) {
                blockStarts.set(instructionFrom(index));
            }
            for (LabelNode label : targetsOf(nodes[index])) {
                int target = method.instructions.indexOf(label);
                blockStarts.set(instructionFrom(target));
                loops.set(Math.min(target, index), index);
            }
        }
    }

    static List<LabelNode> targetsOf(AbstractInsnNode node) {
        if (node instanceof JumpInsnNode jump) {
            return List.of(jump.label);
        }
        if (node instanceof TableSwitchInsnNode table) {
            return with(table.labels, table.dflt);
        }
        return node instanceof LookupSwitchInsnNode lookup ? with(lookup.labels, lookup.dflt) : List.of();
    }

    static boolean fallsThrough(int opcode) {
        return !(opcode >= Opcodes.GOTO && opcode <= Opcodes.RETURN) && opcode != Opcodes.ATHROW;
    }

    int size() {
        return nodes.length;
    }

    AbstractInsnNode node(int index) {
        return nodes[index];
    }

    /** The first index from this one on that holds an instruction rather than a label, line or frame. */
    int instructionFrom(int index) {
        int at = index;
        while (at < nodes.length && nodes[at].getOpcode() < 0) {
            at++;
        }
        return at;
    }

    boolean startsBlock(int index) {
        return blockStarts.get(index);
    }

    boolean isInLoop(int index) {
        return loops.get(index);
    }

    /** The index of the next instruction if it is in the same block, else -1. */
    int successorInBlock(int index) {
        int next = instructionFrom(index + 1);
        return next < nodes.length && !startsBlock(next) ? next : -1;
    }

    private static List<LabelNode> with(List<LabelNode> labels, LabelNode fallback) {
        List<LabelNode> all = new ArrayList<>(labels);
        all.add(fallback);
        return all;
    }
}
