package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import dev.fpe.agent.testing.Run;
import dev.fpe.agent.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResultsSurviveIT {
    private static final int PATIENCE_POLLS = 3_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void everyOrderlyEndLeavesAWholeFile(Jdk jdk) {
        Program program = Subject.usedBy(folder, "app.Ending").on(jdk);
        Map.of("exit", 3, "throw", 1, "hook", 0).forEach((end, status) -> {
            Audited audited = program.audit(Subject.OPTIONS + ",log=" + end + ".log", "-Dend=" + end);

            assertThat(audited.run().status()).as(end).isEqualTo(status);
            Subject.assertFullyAudited(audited);
            assertThat(folder.resolve(end + ".log")).content().contains("summary: 1 error");
        });
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void sigtermLeavesAWholeFile(Jdk jdk) throws Exception {
        Process process = start(Subject.usedBy(folder, "app.Ending").on(jdk));
        try {
            assertThat(process.inputReader().readLine()).isEqualTo(Subject.OUTPUT.strip());
            // Process.destroy would also close the program's input, and so end it in the usual way.
            process.toHandle().destroy();
            assertThat(process.waitFor()).isEqualTo(128 + 15);
        } finally {
            process.destroyForcibly();
        }

        Subject.assertFullyAudited(results());
        assertThat(folder.resolve("err")).content().contains("summary: 1 error");
    }

    @Test
    void sigkillLeavesTheLastRefresh() throws Exception {
        Process process = start(Subject.usedBy(folder, "app.Ending"));
        try {
            awaitCount(1);
            process.getOutputStream().write('\n');
            process.getOutputStream().flush();
            awaitCount(2);
            process.toHandle().destroyForcibly();
            process.waitFor();
        } finally {
            process.destroyForcibly();
        }

        assertThat(results().files()).hasSize(1);
        Subject.assertFullyAudited(results());
        assertThat(folder.resolve("err")).content().doesNotContain("summary");
    }

    @Test
    void manyJvmsShareAFolderAndALog() throws Exception {
        Program program = Subject.alone(folder);
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            processes.add(new ProcessBuilder(program.command(Program.agentFlag(Subject.OPTIONS + ",log=logs/all.log")))
                    .directory(folder.toFile())
                    .start());
        }
        for (Process process : processes) {
            assertThat(process.waitFor()).isZero();
        }

        assertThat(folder.resolve("fpe-results").toFile().list()).hasSize(6);
        assertThat(results().briefs()).hasSize(6);
        String log = Files.readString(folder.resolve("logs/all.log"));
        assertThat(log.lines().filter(line -> line.startsWith("[fpe] summary: 1 error")))
                .hasSize(6);
        assertThat(Subject.withoutLog(log)).isEmpty();
    }

    /** A limit on the size of files refuses a write as a full disk does, and needs no privileges. */
    @Test
    void aDiskThatTakesNoMoreIsNamedAndTheProgramGoesOn() {
        List<String> command = new ArrayList<>(List.of(
                Tools.find("bash").toString(), "-c", "set -o pipefail; (ulimit -f 0; exec \"$@\") 2>&1 | cat", "-"));
        command.addAll(Subject.alone(folder)
                .command("-XX:-UsePerfData", Program.agentFlag(Subject.OPTIONS + ",log=audit.log")));

        Run run = Run.of(folder, command);

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(Subject.withoutLog(run.out())).isEqualTo(Subject.OUTPUT);
        assertThat(run.out())
                .containsOnlyOnce("[fpe] cannot write the log: ")
                .containsOnlyOnce("[fpe] cannot write the results to ");
        assertThat(folder.resolve("fpe-results")).isEmptyDirectory();
    }

    private Process start(Program program) throws IOException {
        return new ProcessBuilder(program.command("-Dend=signal", Program.agentFlag(Subject.OPTIONS)))
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    /** Any file that a poll finds must be whole. */
    private void awaitCount(int count) throws InterruptedException {
        for (int poll = 0; poll < PATIENCE_POLLS; poll++) {
            if (results().findings().stream()
                    .anyMatch(finding -> finding.get("count").getAsInt() == count)) {
                return;
            }
            Thread.sleep(50);
        }
        throw new AssertionError("the file never showed a count of " + count);
    }

    private Audited results() {
        return Audited.read(new Run(0, "", ""), folder.resolve("fpe-results"));
    }
}
