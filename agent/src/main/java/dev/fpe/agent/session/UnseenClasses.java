package dev.fpe.agent.session;

import dev.fpe.agent.rewrite.Audit;
import dev.fpe.agent.rewrite.Transformer;
import java.util.List;

/** Finds the chosen classes that the transformer never had, so that none is skipped in silence. */
final class UnseenClasses {
    /** The JDK makes these in the program's packages. They compute nothing. */
    private static final List<String> GLUE =
            List.of("$$Lambda", "$$TypeSwitch", "$$EnumSwitch", "$$InjectedInvoker", "$$StringConcat");

    private UnseenClasses() {}

    static void report(Class<?>[] loaded, Audit audit) {
        for (Class<?> type : loaded) {
            String name = type.getName();
            if (audit.scope().isChosen(name.replace('.', '/'))
                    && isProgram(type)
                    && !audit.inventory().hasSeen(name)) {
                audit.inventory().skip(name.split("/", -1)[0], "*", reasonFor(type));
            }
        }
    }

    private static boolean isProgram(Class<?> type) {
        for (String mark : GLUE) {
            if (type.getName().contains(mark)) {
                return false;
            }
        }
        // The boot loader has the program's classes too, under -Xbootclasspath/a.
        boolean appended = type.getClassLoader() == null && !type.getModule().isNamed();
        return appended || !Transformer.isJdk(type.getClassLoader());
    }

    private static String reasonFor(Class<?> type) {
        if (type.isHidden()) {
            return "the JVM lets no agent rewrite a hidden class";
        }
        if (type.getClassLoader() == null) {
            return "it is on the boot class path";
        }
        return "the JVM did not show it to the agent; if another agent loads it, put fpe's -javaagent first";
    }
}
