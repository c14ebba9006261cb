package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import dev.fpe.agent.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsIT {
    @TempDir
    static Path folder;

    private static Program program;

    @BeforeAll
    static void compile() throws IOException {
        program = Subject.alone(folder);
        Files.writeString(folder.resolve("file"), "");
        Files.writeString(folder.resolve("comma.properties"), "packages=app\nrthd=0,001\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ""                             | option 'packages' is required
        pakages=app                    | unknown option 'pakages'; did you mean 'packages'?
        packages=app,output=file       | it is a file, not a folder
        packages=app,output=file/below | option 'output': cannot write in
        packages=app,log=classes       | option 'log': cannot write
        config=file                    | option 'packages' is required, and file has no line such as
        config=comma.properties        | write a decimal point, as in rthd=0.001
        """)
    void aBadOptionStopsTheJvmWithOneLine(String options, String message) {
        Run run = program.run(Program.agentFlag(options));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith("fpe: ")
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "packages=other.thing,app",
                "packages=app.*",
                "packages=app/Subject",
                " Packages = other : app , RTHD = 1E-4 "
            })
    void packagesMeanWhatTheUserMeant(String options) {
        Subject.assertFound(program.audit(options));
    }

    @Test
    void aPackageThatMatchedNothingIsNamedAtExit() {
        Audited audited = program.audit("packages=ap");

        assertThat(audited.run().out()).isEqualTo(Subject.OUTPUT);
        assertThat(audited.auditedMethods()).isZero();
        assertThat(audited.run().err()).contains("no class matched packages=ap;");
    }

    @ParameterizedTest
    @CsvSource({"app.Subject, 0", "Subject, 0", "app.Sub*, 0", "app.Subject#drift, 4", "*#get*, 5", "app.Sub, 6"})
    void excludesLeaveCodeAlone(String excluded, int methods) {
        Audited audited = program.audit("packages=app,excludes=" + excluded);

        assertThat(audited.run().out()).isEqualTo(Subject.OUTPUT);
        assertThat(audited.auditedMethods()).isEqualTo(methods);
        assertThat(audited.findings()).hasSize(methods > 4 ? 1 : 0);
        assertThat(audited.skipped()).isEmpty();
    }

    @Test
    void aSecurityPolicyThatShutsTheAgentOutIsNamed() {
        assumeTrue(Jdk.current().version() < 24, "needs a security manager");

        Run run = program.run("-Djava.security.manager", Program.agentFlag("packages=app"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("fpe: the security policy must grant").doesNotContain("\tat ");
    }

    @Test
    void theThresholdsDecide() {
        // The error is 2.4 % of a value of 0.001.
        assertThat(program.audit("packages=app,rthd=0.1").findings()).isEmpty();
        assertThat(program.audit("packages=app,eps=1").briefs())
                .singleElement()
                .asString()
                .endsWith(" note");
    }
}
