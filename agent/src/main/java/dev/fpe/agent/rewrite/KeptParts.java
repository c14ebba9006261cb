package dev.fpe.agent.rewrite;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.MethodNode;

/** The parts that classes were loaded with. A redefined class must keep them as they are, since a running method may call them. */
final class KeptParts {
    private final Map<String, List<MethodNode>> byClass = new ConcurrentHashMap<>();

    void keep(@Nullable ClassLoader loader, String className, List<MethodNode> parts) {
        if (!parts.isEmpty()) {
            byClass.put(keyOf(loader, className), parts);
        }
    }

    /**
     * The bytes for a redefinition. Writing a part changes its labels, hence the lock.
     *
     * @param rewritten null if the given bytes needed no other change
     */
    synchronized byte @Nullable [] addedTo(
            byte @Nullable [] rewritten, byte[] given, @Nullable ClassLoader loader, String className) {
        List<MethodNode> parts = byClass.isEmpty() ? null : byClass.get(keyOf(loader, className));
        if (parts == null || ConstantPool.namesRuntime(new ClassReader(given))) {
            return rewritten;
        }
        return ClassAssembler.assemble(
                new ClassReader(rewritten == null ? given : rewritten), Map.of(), List.of(), parts);
    }

    private static String keyOf(@Nullable ClassLoader loader, String className) {
        return className + "@" + System.identityHashCode(loader);
    }
}
