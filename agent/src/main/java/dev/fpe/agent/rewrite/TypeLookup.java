package dev.fpe.agent.rewrite;

import static net.bytebuddy.matcher.ElementMatchers.named;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.description.annotation.AnnotationSource;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.pool.TypePool;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * Answers questions about other classes from their class files, without loading them. A type pool is slow to start, so
 * a glance at one file comes first and settles the usual case.
 */
final class TypeLookup {
    static final String SUPPRESS = "Ldev/fpe/SuppressFindings;";

    private final ClassFileLocator locator;

    TypeLookup(@Nullable ClassLoader loader) {
        locator = ClassFileLocator.ForClassLoader.of(loader);
    }

    /** The class that a reference to a static field resolves to (JVMS §5.4.3.2); the owner if files are missing. */
    String declaringClass(String owner, String field) {
        byte[] bytes = read(owner);
        if (bytes == null) {
            return owner;
        }
        try {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, ClassReader.SKIP_CODE);
            for (FieldNode declared : node.fields) {
                if (declared.name.equals(field)) {
                    return owner;
                }
            }
            String found = Described.declaringClass(locator, owner, field);
            return found == null ? owner : found;
        } catch (RuntimeException unreadable) {
            return owner;
        }
    }

    /** Whether a class or method around this class carries the annotation. */
    boolean isInsideSuppressed(String className) {
        boolean mentioned = false;
        for (int end = className.indexOf('$', 1); end > 0 && !mentioned; end = className.indexOf('$', end + 1)) {
            byte[] outer = read(className.substring(0, end));
            mentioned = outer != null && new String(outer, StandardCharsets.ISO_8859_1).contains(SUPPRESS);
        }
        try {
            return mentioned && Described.isInsideSuppressed(locator, className);
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    byte @Nullable [] read(String className) {
        try {
            ClassFileLocator.Resolution file = locator.locate(className.replace('/', '.'));
            return file.isResolved() ? file.resolve() : null;
        } catch (IOException | RuntimeException unreadable) {
            return null;
        }
    }

    /** A class of its own, so that the type pool is loaded only when it is asked. */
    private static final class Described {
        private Described() {}

        static @Nullable String declaringClass(ClassFileLocator locator, String owner, String field) {
            return declaring(describe(locator, owner), field);
        }

        static boolean isInsideSuppressed(ClassFileLocator locator, String className) {
            for (TypeDescription type = describe(locator, className); type != null; type = type.getEnclosingType()) {
                MethodDescription method = type.getEnclosingMethod();
                if (isSuppressed(type) || (method != null && isSuppressed(method))) {
                    return true;
                }
            }
            return false;
        }

        private static TypeDescription describe(ClassFileLocator locator, String className) {
            return TypePool.Default.of(locator)
                    .describe(className.replace('/', '.'))
                    .resolve();
        }

        private static @Nullable String declaring(TypeDescription type, String field) {
            if (!type.getDeclaredFields().filter(named(field)).isEmpty()) {
                return type.getInternalName();
            }
            List<TypeDescription> parents = new ArrayList<>(type.getInterfaces().asErasures());
            TypeDescription.Generic superClass = type.getSuperClass();
            if (superClass != null) {
                parents.add(superClass.asErasure());
            }
            for (TypeDescription parent : parents) {
                String found = parent.getName().startsWith("java.") ? null : declaring(parent, field);
                if (found != null) {
                    return found;
                }
            }
            return null;
        }

        private static boolean isSuppressed(AnnotationSource source) {
            for (AnnotationDescription annotation : source.getDeclaredAnnotations()) {
                if (annotation.getAnnotationType().getDescriptor().equals(SUPPRESS)) {
                    return true;
                }
            }
            return false;
        }
    }
}
