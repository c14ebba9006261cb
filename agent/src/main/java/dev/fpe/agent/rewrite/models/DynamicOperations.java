package dev.fpe.agent.rewrite.models;

import dev.fpe.internal.Notices;
import dev.fpe.internal.interpreting.dynamic.DynamicOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Knows the calls of Groovy and Clojure whose meaning depends on the types that their operands turn out to have. */
public final class DynamicOperations {
    private static final String GROOVY_LINKER = "org/codehaus/groovy/vmplugin/v8/IndyInterface";
    private static final String GROOVY_OPERATORS = "org/codehaus/groovy/runtime/ScriptBytecodeAdapter";
    private static final String GROOVY_OLD_CALLS = "org/codehaus/groovy/runtime/callsite/CallSite";

    private DynamicOperations() {}

    /** The name of the operation or method; null for any other instruction. */
    public static @Nullable String of(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode call) {
            return of(call.name, call.bsm, call.bsmArgs);
        }
        return instruction instanceof MethodInsnNode call ? of(call.owner, call.name, call.desc) : null;
    }

    public static @Nullable String of(String kind, Handle linker, Object[] constants) {
        if (!linker.getOwner().equals(GROOVY_LINKER)
                || constants.length == 0
                || !(constants[0] instanceof String name)) {
            return null;
        }
        return switch (kind) {
            case "invoke" -> name;
            case "cast" -> "asType";
            case "getProperty" ->
                name.isEmpty() ? name : "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            default -> null;
        };
    }

    public static @Nullable String of(String owner, String name, String descriptor) {
        return switch (owner) {
            case "clojure/lang/Numbers", GROOVY_OPERATORS, "clojure/lang/Util", "clojure/lang/RT" -> {
                String plain = name.replace("unchecked_", "");
                boolean onlyWhole = descriptor.startsWith("(J)") || descriptor.startsWith("(JJ)");
                yield !onlyWhole && DynamicOperator.named(plain) != null ? plain : null;
            }
            case "clojure/lang/IFn" -> name.equals("invoke") && !descriptor.startsWith("()") ? name : null;
            default -> null;
        };
    }

    /** Groovy before 4 keeps the names of its calls in a table, out of the rewriter's sight. */
    public static void noteIfUnseen(String owner) {
        if (owner.equals(GROOVY_OLD_CALLS)) {
            Notices.post(
                    "some Groovy code is compiled without invokedynamic, so its dynamic arithmetic is not audited; use Groovy 4, --indy or @CompileStatic");
        }
    }
}
