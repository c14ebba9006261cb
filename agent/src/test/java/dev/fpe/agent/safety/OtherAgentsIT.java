package dev.fpe.agent.safety;

import static dev.fpe.agent.testing.Audited.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jacoco.core.tools.ExecFileLoader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Agents that rewrite the same classes. */
class OtherAgentsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void jacocoCoversTheSameInEitherOrder(Jdk jdk) throws IOException {
        Program program = Subject.alone(folder).on(jdk);
        String jacoco = "-javaagent:"
                + Jars.published("org.jacoco:org.jacoco.agent:0.8.14:runtime").get(0) + "=destfile=";

        program.run(jacoco + "plain.exec");
        Audited fpeFirst = program.audit(Subject.OPTIONS, jacoco + "second.exec");
        Audited jacocoFirst = program.with(jacoco + "first.exec").audit(Subject.OPTIONS);

        assertThat(coverage("plain.exec")).singleElement().asString().contains("true", "false");
        assertThat(coverage("first.exec")).isEqualTo(coverage("plain.exec"));
        assertThat(Files.readString(folder.resolve("first.exec"), StandardCharsets.ISO_8859_1)
                        .split("dev/fpe/", -1))
                .as("only the entry point and its loader are on the class path")
                .hasSizeLessThanOrEqualTo(3);
        assertThat(coverage("second.exec")).isEqualTo(coverage("plain.exec"));
        for (Audited audited : List.of(fpeFirst, jacocoFirst)) {
            assertThat(audited.run().out()).isEqualTo(Subject.OUTPUT);
            assertThat(Subject.withoutLog(audited.run().err())).isEmpty();
            Subject.assertFullyAudited(audited);
        }
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void mockitoMocksAndSpiesInEitherOrder(Jdk jdk) {
        String mockito = "org.mockito:mockito-core:5.20.0";
        Program program = Subject.usedBy(
                        folder,
                        "app.Mocking",
                        mockito,
                        "net.bytebuddy:byte-buddy:1.17.7",
                        "net.bytebuddy:byte-buddy-agent:1.17.7",
                        "org.objenesis:objenesis:3.3")
                .on(jdk);

        // Without a flag Mockito attaches itself, after fpe.
        Audited fpeFirst = program.auditUnchanged(Subject.OPTIONS);
        Audited mockitoFirst =
                program.with("-javaagent:" + Jars.published(mockito).get(0)).audit(Subject.OPTIONS);

        assertThat(fpeFirst.run().out()).startsWith("7.5 0.0");
        assertThat(mockitoFirst.run().out()).isEqualTo(fpeFirst.run().out());
        Subject.assertFullyAudited(fpeFirst);
        Subject.assertFullyAudited(mockitoFirst);
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void retransformedAndRedefinedClassesStayAudited(Jdk jdk) throws IOException {
        Program program = Subject.usedBy(folder, "app.Retransforming").on(jdk);
        String other = program.asAgent();

        Audited fpeFirst = program.auditUnchanged(Subject.OPTIONS, other);
        Audited otherFirst = program.with(other).audit(Subject.OPTIONS);

        for (Audited audited : List.of(fpeFirst, otherFirst)) {
            assertThat(audited.run().out()).as(audited.run().err()).isEqualTo(Subject.OUTPUT.repeat(10));
            Subject.assertFound(audited);
            assertThat(text(audited.findings().get(0), "count")).isEqualTo("10");
        }
        assertThat(fpeFirst.skipped()).isEmpty();
        assertThat(otherFirst.skipped())
                .singleElement()
                .asString()
                .contains("Retransforming$1", "put fpe's -javaagent first");
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void aSecondCopyUnderAnotherNameIsDeclined(Jdk jdk) throws IOException {
        Path copy = Files.copy(Jars.agent(), folder.resolve("my audit.jar"));

        Audited audited =
                Subject.alone(folder).on(jdk).audit(Subject.OPTIONS, "-javaagent:" + copy + "=packages=app,rthd=0.5");

        assertThat(audited.run().out()).isEqualTo(Subject.OUTPUT);
        Subject.assertFound(audited);
        assertThat(text(audited.findings().get(0), "count")).isEqualTo("1");
        assertThat(audited.notices()).singleElement().asString().contains("given twice", "rthd=0.5");
        assertThat(Subject.withoutLog(audited.run().err())).isEmpty();
    }

    private List<String> coverage(String file) throws IOException {
        ExecFileLoader loader = new ExecFileLoader();
        loader.load(folder.resolve(file).toFile());
        return loader.getExecutionDataStore().getContents().stream()
                .filter(data -> data.getName().startsWith("app/"))
                .map(data -> data.getId() + Arrays.toString(data.getProbes()))
                .toList();
    }
}
