package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Expectations;
import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Program;
import java.nio.file.Path;

/** The program {@code app.Subject}, which has one error, and the programs that use it. */
final class Subject {
    static final String EACH_JDK = "dev.fpe.agent.testing.Jdk#all";
    static final String OPTIONS = "packages=app";
    static final String OUTPUT = (1e12 + 0.001 - 1e12) + System.lineSeparator();
    static final String HEADLINE = "ill-conditioned at app.Subject.drift(Subject.java:29)";

    private Subject() {}

    static Program alone(Path folder) {
        return usedBy(folder, "app.Subject");
    }

    /** The main class is one of src/test/resources/programs. */
    static Program usedBy(Path folder, String mainClass, String... libraries) {
        Program program = new Program(folder, mainClass, Jars.published(libraries)).with("-XX:TieredStopAtLevel=1");
        program.add(Program.source("Subject"));
        String name = mainClass.substring(mainClass.lastIndexOf('.') + 1);
        return name.equals("Subject") ? program : program.add(Program.source(name));
    }

    static void assertFound(Audited audited) {
        Expectations.check("Subject.java", Program.source("Subject"), audited);
    }

    static void assertFullyAudited(Audited audited) {
        assertFound(audited);
        assertThat(audited.skipped()).isEmpty();
        assertThat(audited.notices()).isEmpty();
    }

    /** Standard error without the agent's entries, whose further lines are indented. */
    static String withoutLog(String err) {
        return err.replaceAll("(?m)^\\[fpe] .*\\R( {6}.*\\R)*", "");
    }
}
