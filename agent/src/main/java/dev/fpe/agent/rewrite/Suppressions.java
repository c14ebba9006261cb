package dev.fpe.agent.rewrite;

import dev.fpe.results.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What {@code @SuppressFindings} covers of one class's code. */
final class Suppressions {
    private final TypeLookup types;
    private final boolean wholeClass;
    private final Set<MethodNode> methods;
    private final Map<String, Boolean> inlineFunctions = new HashMap<>();

    Suppressions(ClassNode node, TypeLookup types) {
        this.types = types;
        wholeClass = isAnnotated(node.invisibleAnnotations) || types.isInsideSuppressed(node.name);
        methods = EnclosedMethods.withLambdas(annotatedMethods(node), node);
    }

    boolean cover(MethodNode method) {
        return wholeClass || methods.contains(method);
    }

    /** Kotlin copies an inline function's code, but not its annotations. */
    boolean coverInlined(Location function) {
        String key = function.className() + "#" + function.method();
        Boolean covered = inlineFunctions.get(key);
        if (covered == null) {
            covered = isSuppressed(function.className().replace('.', '/'), function.method());
            inlineFunctions.put(key, covered);
        }
        return covered;
    }

    private boolean isSuppressed(String className, String function) {
        byte[] bytes = types.read(className);
        if (bytes == null) {
            return false;
        }
        ClassNode owner = new ClassNode();
        new ClassReader(bytes).accept(owner, ClassReader.SKIP_CODE);
        for (MethodNode method : annotatedMethods(owner)) {
            if (method.name.equals(function)) {
                return true;
            }
        }
        return isAnnotated(owner.invisibleAnnotations) || types.isInsideSuppressed(className);
    }

    private static List<MethodNode> annotatedMethods(ClassNode node) {
        List<MethodNode> annotated = new ArrayList<>();
        for (MethodNode method : node.methods) {
            if (isAnnotated(method.invisibleAnnotations)) {
                annotated.add(method);
            }
        }
        return annotated;
    }

    private static boolean isAnnotated(@Nullable List<AnnotationNode> annotations) {
        for (AnnotationNode annotation : annotations == null ? List.<AnnotationNode>of() : annotations) {
            if (annotation.desc.equals(TypeLookup.SUPPRESS)) {
                return true;
            }
        }
        return false;
    }
}
