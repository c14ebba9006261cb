package dev.fpe.agent.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of {@code Shadow} whose answers differ under the agent. The case {@code Suppressed} has the others. */
class ShadowIT {
    @TempDir
    Path folder;

    @Test
    void digitsAreCountedUnderTheAgentAndFullWithoutIt() {
        Program program = Program.compile(folder, """
                package app;
                import static dev.fpe.Shadow.*;
                public class Digits {
                    public static void main(String[] args) {
                        double big = 1e12 + args.length;
                        java.util.function.DoubleToIntFunction reference = dev.fpe.Shadow::digitsOf;
                        System.out.print(digitsOf(big) + " " + digitsOf(1.5f) + " " + digitsOf((big + 0.7) - big)
                                + " " + digitsOf(withError(1f, 2e-6)) + " " + reference.applyAsInt(withError(1.0, 5))
                                + " " + digitsOf(exact(big + 0.7)) + " " + errorOf(withError(big + 0.7, 0.25)));
                    }
                }""");
        assertThat(program.run().out()).isEqualTo("17 9 17 9 17 17 0.0");
        for (Jdk jdk : Jdk.all()) {
            // (1e12 + 0.7) - 1e12 is 0.699951171875.
            assertThat(program.on(jdk).audit("packages=app").run().out()).isEqualTo("17 9 4 5 0 17 0.25");
        }
    }

    @Test
    void aListenerHearsEachRiseUntilItIsRemovedAndCannotBreakTheProgram() {
        Program program = Program.compile(folder, """
                package app;
                import dev.fpe.*;
                public class Heard {
                    public static void main(String[] args) {
                        FindingListener listener = finding -> System.out.println(finding.kind() + " " + finding.level()
                                + " " + finding.location() + " " + finding.message().contains("Cancellation"));
                        Shadow.addListener(finding -> { throw new AssertionError("a rude listener" + (char) 27 + "[2J"); });
                        Shadow.addListener(listener);
                        double big = 1e15 + args.length;
                        for (int i = 0; i < 2; i++) {
                            System.out.println((big + 0.7) - big);
                        }
                        Shadow.removeListener(listener);
                        System.out.println((big + 0.2) - big);
                    }
                }""");
        assertThat(program.run().out().lines()).containsExactly("0.75", "0.75", "0.25");
        for (Jdk jdk : Jdk.all()) {
            Audited audited = program.on(jdk).audit("packages=app");
            assertThat(audited.run().out().lines())
                    .containsExactly(
                            "ill-conditioned warning app.Heard.main(Heard.java:11) true",
                            "ill-conditioned error app.Heard.main(Heard.java:11) true",
                            "0.75",
                            "0.75",
                            "0.25");
            assertThat(audited.run().err()).contains("a listener threw java.lang.AssertionError: a rude listener?[2J");
            assertThat(audited.findings()).hasSize(2);
        }
    }
}
