package dev.fpe.agent.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** The parts that classes were loaded with. A redefined class must keep them as they are, since a running method may call them. */
final class KeptParts {
    private final Map<String, List<MethodNode>> byClass = new ConcurrentHashMap<>();

    void keep(@Nullable ClassLoader loader, String className, List<MethodNode> parts) {
        if (!parts.isEmpty()) {
            byClass.put(keyOf(loader, className), parts);
        }
    }

    /** Copies, since two threads may write them at once. */
    synchronized List<MethodNode> of(@Nullable ClassLoader loader, String className) {
        List<MethodNode> copies = new ArrayList<>();
        for (MethodNode part : byClass.getOrDefault(keyOf(loader, className), List.of())) {
            MethodNode copy = new MethodNode(part.access, part.name, part.desc, null, null);
            part.accept(copy);
            copies.add(copy);
        }
        return copies;
    }

    private static String keyOf(@Nullable ClassLoader loader, String className) {
        return className + "@" + System.identityHashCode(loader);
    }
}
