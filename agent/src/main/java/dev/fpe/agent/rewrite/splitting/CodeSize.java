package dev.fpe.agent.rewrite.splitting;

import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** The length of a method's code, to within a few bytes. */
public final class CodeSize {
    /** HotSpot leaves a longer method to the interpreter. */
    public static final int LARGEST_COMPILED = 8_000;

    private CodeSize() {}

    public static int of(MethodNode method) {
        int size = 0;
        for (AbstractInsnNode node = method.instructions.getFirst(); node != null; node = node.getNext()) {
            size += node.getOpcode() >= 0 ? of(node) : 0;
        }
        return size;
    }

    static int of(AbstractInsnNode instruction) {
        CodeSizeEvaluator evaluator = new CodeSizeEvaluator(null);
        instruction.accept(evaluator);
        // The evaluator hopes for one-byte indices, which a class with a large method has used up.
        boolean isWideConstant =
                instruction instanceof LdcInsnNode ldc && !(ldc.cst instanceof Double || ldc.cst instanceof Long);
        // It also leaves out a switch's padding.
        int padding = instruction instanceof TableSwitchInsnNode || instruction instanceof LookupSwitchInsnNode ? 3 : 0;
        return evaluator.getMinSize() + (isWideConstant ? 1 : 0) + padding;
    }
}
