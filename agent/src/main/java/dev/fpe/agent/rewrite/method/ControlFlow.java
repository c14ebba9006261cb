package dev.fpe.agent.rewrite.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/** The basic blocks and loops of a method, by the indices that its nodes had before rewriting. */
public final class ControlFlow {
    private final AbstractInsnNode[] nodes;
    private final int[] targets;
    private final BitSet blockStarts = new BitSet();
    private final BitSet loops = new BitSet();
    private final BitSet handlers = new BitSet();
    private final List<int[]> jumps = new ArrayList<>();
    private final NavigableMap<Integer, Integer> loopEnds = new TreeMap<>();
    private final Frame<Fact>[] frames;

    ControlFlow(MethodNode method, Frame<Fact>[] frames) {
        this.frames = frames;
        nodes = method.instructions.toArray();
        targets = new int[nodes.length];
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            handlers.set(instructionFrom(method.instructions.indexOf(block.handler)));
        }
        blockStarts.or(handlers);
        for (int index = 0; index < nodes.length; index++) {
            if (nodes[index] instanceof FrameNode) {
                blockStarts.set(instructionFrom(index));
            }
            for (LabelNode label : targetsOf(nodes[index])) {
                int target = instructionFrom(method.instructions.indexOf(label));
                blockStarts.set(target);
                jumps.add(new int[] {index, target});
                targets[index] = target;
                if (target <= index) {
                    loops.set(target, index);
                    loopEnds.put(target, index);
                }
            }
        }
    }

    public static List<LabelNode> targetsOf(AbstractInsnNode node) {
        if (node instanceof JumpInsnNode jump) {
            return List.of(jump.label);
        }
        if (node instanceof TableSwitchInsnNode table) {
            return with(table.labels, table.dflt);
        }
        return node instanceof LookupSwitchInsnNode lookup ? with(lookup.labels, lookup.dflt) : List.of();
    }

    public static boolean fallsThrough(int opcode) {
        return !(opcode >= Opcodes.GOTO && opcode <= Opcodes.RETURN) && opcode != Opcodes.ATHROW;
    }

    /** The variable that an instruction stores to or increments, or -1. */
    public static int assignedVariable(AbstractInsnNode node) {
        if (node instanceof VarInsnNode store && node.getOpcode() >= Opcodes.ISTORE) {
            return store.var;
        }
        return node instanceof IincInsnNode increment ? increment.var : -1;
    }

    /** Each jump's index and its target's, in the order of the code. */
    List<int[]> jumps() {
        return jumps;
    }

    /** For each target of a backward jump, the last such jump. */
    NavigableMap<Integer, Integer> loopEnds() {
        return loopEnds;
    }

    boolean has(int opcode) {
        for (AbstractInsnNode node : nodes) {
            if (node.getOpcode() == opcode) {
                return true;
            }
        }
        return false;
    }

    boolean hasHandlerIn(int start, int end) {
        return !handlers.get(start, end + 1).isEmpty();
    }

    boolean entersWithEmptyStack(int index) {
        return frames[index].getStackSize() == 0;
    }

    /** The index of the first of the labels, lines and frames that stand before an instruction. */
    int headerOf(int index) {
        int at = index;
        while (at > 0 && nodes[at - 1].getOpcode() < 0) {
            at--;
        }
        return at;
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

    /** Where the jump at this index leads. */
    int targetOf(int jump) {
        return targets[jump];
    }

    Frame<Fact> frame(int index) {
        return frames[index];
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
