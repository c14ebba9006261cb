package dev.fpe.agent.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code Fpe} and {@code Precision}, called from audited code. */
class AuditedLibraryIT {
    private static final String SOURCE = """
            package cases;

            import dev.fpe.*;
            import dev.fpe.precision.*;

            public class Robust {
                static double id(double x) { return x; }

                public static void main(String[] args) {
                    double sum = id(0.1) + 0.2;
                    double lost = id(1e15) + 0.25 + 0.03125 - 1e15;
                    float narrow = (float) id(0.1);
                    System.out.println(Fpe.shadowOf(sum).equal(Fpe.of("0.3")));
                    System.out.println(Fpe.shadowOf(sum - 0.3).mayBeZero());
                    System.out.println(Fpe.shadowOf(narrow).equal(Fpe.of("0.1")));
                    System.out.println(Fpe.shadowOf(lost).equal(Fpe.of("0.28125")));
                    System.out.println(Fpe.of(lost, Shadow.errorOf(lost)).equals(Fpe.shadowOf(lost)));
                    System.out.println(Fpe.of("1e20").plus(Fpe.ONE).minus(Fpe.of("1e20")).best());
                    Result one = Precision.relativeError(1e-12).compute(m -> m.of(1e300).plus(1).minus(m.of(1e300)));
                    System.out.println(one.doubleValue());
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.fpe.agent.testing.Jdk#all")
    void takesAShadowAlongWithoutTheValueLeaving(Jdk jdk) {
        Program program = Program.compile(folder, SOURCE).on(jdk);

        Audited audited = program.audit("packages=cases:dev.fpe");

        assertThat(audited.run().out().lines()).containsExactly("true", "true", "true", "true", "true", "1.0", "1.0");
        assertThat(audited.briefs()).containsExactly("Robust.java:11 ill-conditioned warning");
        assertThat(program.run().out().lines())
                .containsExactly("false", "false", "false", "false", "true", "1.0", "1.0");
    }
}
