package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The agent links lambdas to adapters of its own, which must do all that the JDK's do. */
class LambdasIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void everyShapeBehavesAsBefore(Jdk jdk) throws IOException {
        for (String compiler : List.of("javac", "javac8", "ecj")) {
            Path home = folder.resolve(compiler);
            Program program = new Program(home, "app.Linking", List.of()).on(jdk);
            Files.createDirectories(program.classes());
            List<Path> sources = new ArrayList<>();
            for (String name : List.of("Foreign", "Linking")) {
                sources.add(Files.writeString(home.resolve(name + ".java"), Program.source(name)));
            }
            switch (compiler) {
                case "javac" -> Compilers.javac(jdk, program.classes(), sources);
                case "javac8" -> Compilers.javac(jdk, program.classes(), sources, "--release", "8");
                default -> Compilers.ecj(program.classes(), sources, "-17");
            }

            Audited audited = program.auditUnchanged(Subject.OPTIONS);

            assertThat(audited.run().out().lines()).as(compiler).hasSize(31);
            assertThat(audited.skipped()).as(compiler).isEmpty();
        }
    }
}
