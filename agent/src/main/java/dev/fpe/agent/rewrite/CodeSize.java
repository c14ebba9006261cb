package dev.fpe.agent.rewrite;

import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The length of a method's code, to within a few bytes. */
final class CodeSize {
    private CodeSize() {}

    static int of(MethodNode method) {
        CodeSizeEvaluator evaluator = new CodeSizeEvaluator(null);
        int wideConstants = 0;
        for (AbstractInsnNode node = method.instructions.getFirst(); node != null; node = node.getNext()) {
            if (node.getOpcode() >= 0) {
                node.accept(evaluator);
            }
            // The evaluator hopes for one-byte indices, which a class with a large method has used up.
            wideConstants +=
                    node instanceof LdcInsnNode ldc && !(ldc.cst instanceof Double || ldc.cst instanceof Long) ? 1 : 0;
        }
        return evaluator.getMinSize() + wideConstants;
    }
}
