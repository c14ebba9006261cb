package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random stream pipelines give the same bits, characteristics, laziness and exceptions with and without the agent. */
class PipelinesIT {
    private static final int PIPELINES = Integer.getInteger("fpe.pipelines", 4_000);

    @ParameterizedTest
    @MethodSource("dev.fpe.agent.testing.Jdk#all")
    void behaveAsTheJdksOwn(Jdk jdk, @TempDir Path folder) {
        Program program = Program.named(folder, "Piping")
                .on(jdk)
                .with(
                        "-Dpipelines=" + PIPELINES,
                        // Parallel streams still split, but one thread runs the parts, so no race shapes a result.
                        "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
                        "-XX:-OmitStackTraceInFastThrow");
        List<String> plain = program.run().out().lines().toList();
        List<String> audited =
                program.audit("packages=app,log=off").run().out().lines().toList();

        assertThat(plain).hasSize(PIPELINES);
        assertThat(audited).hasSize(PIPELINES);
        for (int i = 0; i < PIPELINES; i++) {
            assertThat(audited.get(i)).isEqualTo(plain.get(i));
        }
    }
}
