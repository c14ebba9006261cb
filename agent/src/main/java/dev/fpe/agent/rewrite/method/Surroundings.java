package dev.fpe.agent.rewrite.method;

import dev.fpe.agent.rewrite.models.ModelFinder;
import dev.fpe.internal.findings.Site;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What rewriting a method needs to know of its class and of the audit. Class names are internal ones. */
public interface Surroundings {
    String className();

    /** Whether the JVM infers types for this class instead of checking frames. */
    boolean predatesFrames();

    /** Null unless some results may be changed. */
    @Nullable
    Predicate<Site> repaired();

    ModelFinder models();

    boolean audits(String className);

    /** Whether the class's loader can find the class file of another. */
    boolean finds(String className);

    boolean declares(String field, String descriptor);

    /** Whether an instance field of this class has siblings. */
    boolean hasSiblings(String field);

    int fieldLink(String owner, String field, boolean single);

    /** The number of a static field's shadow, or 0 if the field is unaudited. */
    int staticCell(String owner, String field, String descriptor);

    /** Whether a sum corrects a loop's variable by a step that another method computed from it. */
    boolean feedsBack(AbstractInsnNode sum);

    int siteNumber(MethodNode method, AbstractInsnNode instruction, int line);
}
