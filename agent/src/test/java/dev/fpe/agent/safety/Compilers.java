package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compilers in JVMs of their own. Each writes to a folder that is also on its class path. */
final class Compilers {
    private Compilers() {}

    /** That JDK's own, which writes the newest class files that it knows. */
    static void javac(Jdk jdk, Path classes, List<Path> sources, String... flags) {
        run(List.of(jdk.tool("javac"), "-J-XX:TieredStopAtLevel=1", "-nowarn", "-proc:none"), classes, sources, flags);
    }

    static void ecj(Path classes, List<Path> sources, String... flags) {
        String jar = Jars.classPath(Jars.published("org.eclipse.jdt:ecj:3.37.0"));
        run(
                List.of(Jdk.current().tool("java"), "-XX:TieredStopAtLevel=1", "-jar", jar, "-nowarn", "-proc:none"),
                classes,
                sources,
                flags);
    }

    private static void run(List<String> compiler, Path classes, List<Path> sources, String... flags) {
        List<String> command = new ArrayList<>(compiler);
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", Jars.classPath(List.of(classes, Jars.runtime())), "-d", classes.toString()));
        sources.forEach(source -> command.add(source.toString()));
        Run run = Run.of(classes, command);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }
}
