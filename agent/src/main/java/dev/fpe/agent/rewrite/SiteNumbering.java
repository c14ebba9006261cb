package dev.fpe.agent.rewrite;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Says which site an instruction belongs to. */
interface SiteNumbering {
    int numberOf(MethodNode method, AbstractInsnNode instruction, int line);

    default boolean feedsBack(AbstractInsnNode sum) {
        return false;
    }
}
