package dev.fpe.agent.rewrite;

import dev.fpe.agent.results.Location;
import dev.fpe.agent.rewrite.compensation.CarefulLines;
import dev.fpe.internal.findings.Care;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.findings.Sites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** Numbers the source lines of one class, and knows which of them are suppressed or look after their own errors. */
final class SourceSites implements SiteNumbering {
    /** Kotlin marks an inlined body with a variable of this name, followed by the function's. */
    private static final String INLINE_MARKER = "$i$f$";

    private final Audit audit;
    private final ClassNode node;
    private final boolean allSuppressed;
    private final boolean inLibrary;
    private final Set<MethodNode> suppressed;
    private final @Nullable SourceMap map;
    private final Map<MethodNode, Map<Integer, Care>> careful = new HashMap<>();
    private @Nullable MethodNode lastMethod;
    private int lastLine;
    private int lastNumber;

    SourceSites(Audit audit, ClassNode node, TypeLookup types) {
        this.audit = audit;
        this.node = node;
        inLibrary = !audit.scope().isChosen(node.name);
        allSuppressed = isSuppressed(node.invisibleAnnotations) || types.isInsideSuppressed(node.name);
        List<MethodNode> annotated = new ArrayList<>();
        for (MethodNode method : node.methods) {
            if (isSuppressed(method.invisibleAnnotations)) {
                annotated.add(method);
            }
            careful.put(method, CarefulLines.of(node.name, method));
        }
        suppressed = EnclosedMethods.withLambdas(annotated, node);
        map = node.sourceDebug == null ? null : new SourceMap(node.sourceDebug);
        if (map != null) {
            audit.inventory().mapped(node.name.replace('/', '.'), map);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public int numberOf(MethodNode method, AbstractInsnNode instruction, int line) {
        if (method != lastMethod || line != lastLine) {
            String file = node.sourceFile == null ? "" : node.sourceFile;
            Location location = new Location(node.name.replace('/', '.'), method.name, file, line);
            if (map != null) {
                location = map.sourceOf(location, inlineFunction(method, instruction), audit.scope());
            }
            lastNumber = audit.inventory().siteNumber(location, allSuppressed || suppressed.contains(method));
            Care care = careful.getOrDefault(method, Map.of()).getOrDefault(line, Care.NONE);
            Site site = Sites.at(Sites.operand(lastNumber, false));
            site.takes(care);
            if (inLibrary) {
                site.markAsLibrary();
            }
            lastMethod = method;
            lastLine = line;
        }
        return lastNumber;
    }

    /** The innermost inline function around an instruction. */
    private static String inlineFunction(MethodNode method, AbstractInsnNode instruction) {
        String name = method.name;
        int innermost = -1;
        for (LocalVariableNode variable :
                method.localVariables == null ? List.<LocalVariableNode>of() : method.localVariables) {
            if (variable.name.startsWith(INLINE_MARKER)) {
                int at = method.instructions.indexOf(instruction);
                int start = method.instructions.indexOf(variable.start);
                if (start > innermost && start <= at && at < method.instructions.indexOf(variable.end)) {
                    innermost = start;
                    name = variable.name.substring(INLINE_MARKER.length()).split("\\\\", -1)[0];
                }
            }
        }
        return name;
    }

    private static boolean isSuppressed(@Nullable List<AnnotationNode> annotations) {
        for (AnnotationNode annotation : annotations == null ? List.<AnnotationNode>of() : annotations) {
            if (annotation.desc.equals(TypeLookup.SUPPRESS)) {
                return true;
            }
        }
        return false;
    }
}
