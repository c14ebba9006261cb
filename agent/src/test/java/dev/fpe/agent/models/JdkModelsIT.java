package dev.fpe.agent.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the programs of src/test/resources/models, which state the exact number behind each value that they check. */
class JdkModelsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Boxing", "Holders", "Pipelines"})
    void errorsSurviveTheJdk(String name) throws IOException {
        Program program = compile(name);
        List<String> withoutAgent = program.run().err().lines().toList();
        assertThat(withoutAgent)
                .as("every check needs an error")
                .isNotEmpty()
                .noneMatch(line -> line.startsWith("carried"));
        for (Jdk jdk : Jdk.all()) {
            Audited audited = program.on(jdk).auditUnchanged("packages=models,log=off");
            assertThat(audited.run().err().lines().filter(line -> !line.startsWith("carried")))
                    .isEmpty();
            assertThat(audited.run().err()).hasLineCount(withoutAgent.size());
            assertThat(audited.skipped()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Boxing", "Holders", "Pipelines"})
    void tracesSurviveTheJdk(String name) throws IOException {
        assertThat(compile(name)
                        .auditUnchanged("packages=models,log=off,explain=true")
                        .run()
                        .err()
                        .lines())
                .isNotEmpty()
                .allMatch(line -> line.startsWith("carried"));
    }

    @Test
    void aRefusedCallFailsAsItDoesWithoutTheAgent() throws IOException {
        Program program = compile("Refusals");
        for (Jdk jdk : Jdk.all()) {
            assertThat(program.on(jdk).auditUnchanged("packages=models").run().out())
                    .contains("at models.Refusals.main");
        }
    }

    private Program compile(String name) throws IOException {
        Path sources = Path.of("src/test/resources/models");
        return new Program(folder, "models." + name, List.of())
                .add(Files.readString(sources.resolve("Check.java")))
                .add(Files.readString(sources.resolve(name + ".java")));
    }
}
