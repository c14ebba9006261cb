package dev.fpe.agent.rewrite;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** To a reader, a lambda is part of the method that holds it. Compilers give it a method of its own. */
final class EnclosedMethods {
    private EnclosedMethods() {}

    /** The given methods with the bodies of their lambdas. */
    static Set<MethodNode> withLambdas(List<MethodNode> methods, ClassNode owner) {
        Set<MethodNode> all = new HashSet<>();
        for (MethodNode method : methods) {
            add(method, owner, all);
        }
        return all;
    }

    private static void add(MethodNode method, ClassNode owner, Set<MethodNode> all) {
        if (!all.add(method)) {
            return;
        }
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof InvokeDynamicInsnNode call
                    && call.bsmArgs.length > 1
                    && call.bsmArgs[1] instanceof Handle body
                    && body.getOwner().equals(owner.name)
                    && (body.getName().contains("lambda$") || body.getName().contains("$anonfun$"))) {
                addNamed(body.getName(), owner, all);
            }
        }
    }

    /** Scala reaches some bodies through a boxing twin. */
    private static void addNamed(String name, ClassNode owner, Set<MethodNode> all) {
        for (MethodNode candidate : owner.methods) {
            if (name.equals(candidate.name) || name.equals(candidate.name + "$adapted")) {
                add(candidate, owner, all);
            }
        }
    }
}
