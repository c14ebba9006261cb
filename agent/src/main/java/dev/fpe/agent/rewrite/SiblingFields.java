package dev.fpe.agent.rewrite;

import dev.fpe.internal.heap.FieldShadows;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Adds the two fields that shadow each floating-point instance field. */
final class SiblingFields implements Opcodes {
    /** Reflective libraries pass over these, and any other flags would change the default serialVersionUID. */
    private static final int FLAGS = ACC_PRIVATE | ACC_TRANSIENT | ACC_SYNTHETIC;

    private SiblingFields() {}

    /**
     * Returns the names of the fields that have siblings now.
     *
     * @param redefined the class if it is already loaded, and so can neither gain nor lose a field
     */
    static Set<String> add(ClassNode node, @Nullable Class<?> redefined) {
        Set<String> shadowed = new HashSet<>();
        for (FieldNode field : List.copyOf(node.fields)) {
            if ((field.access & ACC_STATIC) == 0
                    && (field.desc.equals("D") || field.desc.equals("F"))
                    && (redefined == null || FieldShadows.hasSiblings(redefined, field.name))
                    && shadowed.add(field.name)
                    && !declares(node, field.name + FieldShadows.ERROR_SUFFIX)) {
                node.fields.add(new FieldNode(FLAGS, field.name + FieldShadows.ERROR_SUFFIX, "D", null, null));
                node.fields.add(new FieldNode(FLAGS, field.name + FieldShadows.SEAL_SUFFIX, "J", null, null));
            }
        }
        return shadowed;
    }

    /** Another agent can hand back a class that has its siblings, and nothing else of ours. */
    private static boolean declares(ClassNode node, String name) {
        for (FieldNode field : node.fields) {
            if (field.name.equals(name)) {
                return true;
            }
        }
        return false;
    }
}
