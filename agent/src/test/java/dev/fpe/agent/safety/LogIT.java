package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a person reads, and {@code action=throw}. */
class LogIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void aFindingIsLoggedWhenItAppearsAndWhenItRises(Jdk jdk) {
        Audited audited = Subject.usedBy(folder, "app.Talking").on(jdk).auditUnchanged(Subject.OPTIONS);

        String log = audited.run().err();
        String comparison = "suspect-comparison at app.Talking.main(Talking.java:13)";
        assertThat(log.lines().filter(line -> line.startsWith("[fpe]")))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("[fpe] warning: " + comparison),
                        line -> assertThat(line).isEqualTo("[fpe] warning: " + Subject.HEADLINE),
                        line -> assertThat(line).isEqualTo("[fpe] error: " + Subject.HEADLINE),
                        line -> assertThat(line).startsWith("[fpe] summary: 1 error, 1 warning in "));
        assertThat(log)
                .contains(
                        "= " + Subject.OUTPUT.strip() + ", estimated exact 0.001 (1 digit right)",
                        "Cancellation",
                        "left at app.Talking.main(Talking.java:14)");
        assertThat(log)
                .containsSubsequence(
                        "1. error: " + Subject.HEADLINE, "50 times", "2. warning: " + comparison, "results: ");
        assertThat(Subject.withoutLog(log)).as("the JVM's own warnings").isEmpty();
    }

    @Test
    void theLogCanBeOff() {
        Audited audited = Subject.alone(folder).audit(Subject.OPTIONS + ",log=off");

        assertThat(audited.run().err()).isEmpty();
        Subject.assertFound(audited);
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void throwStopsEachComputationAtItsLine(Jdk jdk) {
        Audited audited = Subject.usedBy(folder, "app.Catching").on(jdk).audit(Subject.OPTIONS + ",action=throw");

        String caught = "app.Subject.drift(Subject.java:29) warning: " + Subject.HEADLINE;
        assertThat(audited.run().out().lines()).as(audited.run().err()).containsExactly(caught, caught, "0.5");
        assertThat(audited.briefs()).containsExactly("Subject.java:29 ill-conditioned warning");
    }
}
