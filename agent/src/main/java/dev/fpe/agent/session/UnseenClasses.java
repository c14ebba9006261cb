package dev.fpe.agent.session;

import dev.fpe.agent.rewrite.Audit;
import dev.fpe.agent.rewrite.Transformer;
import dev.fpe.internal.hotspot.JvmFlags;
import java.util.List;

/** Finds the chosen classes that the transformer never had, so that none is skipped in silence. */
final class UnseenClasses {
    /** The JDK makes these in the program's packages. They compute nothing. */
    private static final List<String> GLUE =
            List.of("$$Lambda", "$$TypeSwitch", "$$EnumSwitch", "$$InjectedInvoker", "$$StringConcat");

    private UnseenClasses() {}

    static void report(Class<?>[] loaded, Audit audit) {
        for (Class<?> type : loaded) {
            // The loader comes first, as it rules out the JDK's thousands of classes at once.
            if (isProgram(type) && isUnseen(type.getName(), audit)) {
                audit.inventory().skip(type.getName().split("/", -1)[0], "*", reasonFor(type));
            }
        }
    }

    private static boolean isProgram(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        // The boot loader has the program's classes too, under -Xbootclasspath/a.
        return loader == null ? !type.getModule().isNamed() : !Transformer.isJdk(loader);
    }

    private static boolean isUnseen(String name, Audit audit) {
        if (!audit.scope().isChosen(name.replace('.', '/')) || audit.inventory().hasSeen(name)) {
            return false;
        }
        for (String mark : GLUE) {
            if (name.contains(mark)) {
                return false;
            }
        }
        return true;
    }

    private static String reasonFor(Class<?> type) {
        if (type.isHidden()) {
            return "the JVM lets no agent rewrite a hidden class";
        }
        if (type.getClassLoader() == null) {
            return "it is on the boot class path";
        }
        if (JvmFlags.anyContains("AOTCache")) {
            return "the JVM took it from its AOT cache before any agent started; audit without -XX:AOTCache";
        }
        return "the JVM did not show it to the agent; if another agent loads it, put fpe's -javaagent first";
    }
}
