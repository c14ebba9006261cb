package dev.fpe.agent.rewrite.splitting;

import dev.fpe.agent.rewrite.method.ControlFlow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A method's instructions by number, without its labels, lines and frames. It does not follow later changes. */
final class Listing {
    final MethodNode method;
    private final List<AbstractInsnNode> instructions = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private final Map<AbstractInsnNode, Integer> positions = new HashMap<>();
    private final List<LabelNode> labels = new ArrayList<>();
    private boolean hasFrames;

    Listing(MethodNode method) {
        this.method = method;
        int line = 0;
        for (AbstractInsnNode node : method.instructions) {
            positions.put(node, instructions.size());
            hasFrames |= node instanceof FrameNode;
            line = node instanceof LineNumberNode number ? number.line : line;
            if (node instanceof LabelNode label) {
                labels.add(label);
            } else if (node.getOpcode() >= 0) {
                instructions.add(node);
                lines.add(line);
            }
        }
    }

    int size() {
        return instructions.size();
    }

    AbstractInsnNode get(int index) {
        return instructions.get(index);
    }

    /** 0 if the class file does not say. */
    int lineOf(int index) {
        return lines.get(index);
    }

    /** The number of the instruction that a node is, or stands before. */
    int positionOf(AbstractInsnNode node) {
        return Objects.requireNonNull(positions.get(node));
    }

    List<LabelNode> labels() {
        return labels;
    }

    boolean hasFrames() {
        return hasFrames;
    }

    boolean fallsThrough(int index) {
        return ControlFlow.fallsThrough(get(index).getOpcode());
    }

    int[] targetsOf(int index) {
        List<LabelNode> named = ControlFlow.targetsOf(get(index));
        int[] targets = new int[named.size()];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = positionOf(named.get(i));
        }
        return targets;
    }

    List<Integer> handlersOf(int index) {
        List<Integer> handlers = new ArrayList<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            if (positionOf(block.start) <= index && index < positionOf(block.end)) {
                handlers.add(positionOf(block.handler));
            }
        }
        return handlers;
    }

    /** The local that an instruction reads, or -1. */
    int readBy(int index) {
        if (get(index) instanceof VarInsnNode load && load.getOpcode() < Opcodes.ISTORE) {
            return load.var;
        }
        return get(index) instanceof IincInsnNode increment ? increment.var : -1;
    }

    /** The local that an instruction writes, or -1. */
    int writtenBy(int index) {
        return ControlFlow.assignedVariable(get(index));
    }
}
