package dev.fpe.agent.safety;

import static dev.fpe.agent.testing.Audited.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Expectations;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThreadsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void racingThreadsInventNoFinding(Jdk jdk) {
        Audited audited = Subject.usedBy(folder, "app.Racing")
                .on(jdk)
                .with("-XX:TieredStopAtLevel=4")
                .auditUnchanged(Subject.OPTIONS);

        assertThat(audited.briefs()).hasSize(1);
        Subject.assertFullyAudited(audited);
        assertThat(audited.run().err()).containsOnlyOnce("[fpe] error");
    }

    @Test
    void aHundredThousandVirtualThreadsKeepTheirOwnErrors() {
        assumeTrue(Jdk.newest().version() >= 21, "needs virtual threads");

        Audited audited = Program.named(folder, "Swarming")
                .on(Jdk.newest())
                .with("-Xmx512m")
                .audit(Subject.OPTIONS);

        assertThat(audited.run().out().strip()).as(audited.run().err()).isEqualTo("100000");
        Expectations.check("Swarming.java", Program.source("Swarming"), audited);
        assertThat(text(audited.findings().get(0), "count")).isEqualTo("100000");
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void aFullStackDoesNotBreakTheAgent(Jdk jdk) {
        Audited audited = Subject.usedBy(folder, "app.Overflowing")
                .on(jdk)
                .with("-Xss256k")
                .auditUnchanged(Subject.OPTIONS);

        Subject.assertFullyAudited(audited);
        assertThat(audited.run().err()).contains("[fpe] error: " + Subject.HEADLINE, "[fpe] summary");
    }
}
