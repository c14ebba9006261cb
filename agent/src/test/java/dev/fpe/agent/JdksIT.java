package dev.fpe.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Run;
import dev.fpe.results.io.OutputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Says which JDKs the other tests fork, so that a build's log cannot suggest more than it ran. */
class JdksIT {
    @TempDir
    Path folder;

    @Test
    void eachIsTheVersionThatItIsTakenFor() {
        List<Jdk> all = Jdk.all();
        for (Jdk jdk : all) {
            assertThat(Run.of(folder, List.of(jdk.tool("java"), "--version")).out())
                    .containsPattern("^\\S+ " + jdk.version() + "\\b");
        }
        String names = all.stream().map(Jdk::toString).collect(Collectors.joining(" and "));
        OutputFiles.write(
                Path.of("target/tested-jdks.txt"),
                out -> out.write("The agent ran on " + names + (all.size() == 1 ? " alone" : "") + ".\n"));
    }
}
