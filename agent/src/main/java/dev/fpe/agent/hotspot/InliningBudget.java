package dev.fpe.agent.hotspot;

import dev.fpe.agent.rewrite.hooks.RuntimeMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Chooses the calls to the runtime that are inlined: those in the deepest loops first. With all of them, a large method
 * takes HotSpot seconds to compile, or runs it out of nodes and stays in the interpreter.
 */
public final class InliningBudget {
    private static final int MOST_INLINED = 250;

    /** A gate's bytes count against C2's budget for inlining, so methods that C2 may inline get none. */
    private static final int MOST_WITHOUT_GATES = 16;

    /** For that same budget, which calls to the program's own small methods soon use up. */
    private static final int MOST_WITH_BARE_CHANNEL = 120;

    private InliningBudget() {}

    public static void apply(String owner, MethodNode method) {
        List<RuntimeMethod.Call> calls = new ArrayList<>();
        for (List<RuntimeMethod.Call> peers :
                byLoopDepth(method).descendingMap().values()) {
            calls.addAll(peers);
        }
        boolean recurses = callsItself(owner, method);
        for (int rank = 0; rank < calls.size(); rank++) {
            RuntimeMethod.Call call = calls.get(rank);
            if (rank >= MOST_INLINED) {
                Gates.CALLED.route(call);
            } else if (recurses
                    || calls.size() > (call.target.usesChannel() ? MOST_WITH_BARE_CHANNEL : MOST_WITHOUT_GATES)) {
                Gates.INLINED.route(call);
            }
        }
    }

    /** C1 gives all that it inlines room in the frame, which a recursion pays for at every level. */
    private static boolean callsItself(String owner, MethodNode method) {
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof MethodInsnNode call
                    && call.name.equals(method.name)
                    && call.desc.equals(method.desc)
                    && call.owner.equals(owner)) {
                return true;
            }
        }
        return false;
    }

    private static NavigableMap<Integer, List<RuntimeMethod.Call>> byLoopDepth(MethodNode method) {
        Map<AbstractInsnNode, Integer> changes = changesOfDepth(method);
        NavigableMap<Integer, List<RuntimeMethod.Call>> calls = new TreeMap<>();
        int depth = 0;
        for (AbstractInsnNode node : method.instructions) {
            depth += changes.getOrDefault(node, 0);
            if (node instanceof RuntimeMethod.Call call && !call.target.isNeverInlined()) {
                List<RuntimeMethod.Call> peers = calls.get(depth);
                if (peers == null) {
                    peers = new ArrayList<>();
                    calls.put(depth, peers);
                }
                peers.add(call);
            }
        }
        return calls;
    }

    /** A loop runs from a label to the last jump back to it. */
    private static Map<AbstractInsnNode, Integer> changesOfDepth(MethodNode method) {
        Map<AbstractInsnNode, Integer> changes = new HashMap<>();
        Set<AbstractInsnNode> later = new HashSet<>();
        for (AbstractInsnNode node = method.instructions.getLast(); node != null; node = node.getPrevious()) {
            if (node instanceof LabelNode) {
                later.add(node);
            } else if (node instanceof JumpInsnNode jump
                    && !later.contains(jump.label)
                    && changes.putIfAbsent(jump.label, 1) == null) {
                changes.put(jump, -1);
            }
        }
        return changes;
    }
}
