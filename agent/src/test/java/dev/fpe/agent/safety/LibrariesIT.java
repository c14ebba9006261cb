package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Libraries that the agent has a copy of, or that look into the program's objects. */
class LibrariesIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void serializedFormsAreUnchanged(Jdk jdk) {
        Program program = Subject.usedBy(
                folder,
                "app.Serializing",
                "com.fasterxml.jackson.core:jackson-databind:2.18.2",
                "com.fasterxml.jackson.core:jackson-core:2.18.2",
                "com.fasterxml.jackson.core:jackson-annotations:2.18.2",
                "com.google.code.gson:gson:2.11.0");

        Audited audited = program.on(jdk).auditUnchanged(Subject.OPTIONS);

        assertThat(audited.run().out()).contains("{\"value\":0.1,\"weight\":0.3}", "\"history\":[1.0,0.0]");
        Subject.assertFullyAudited(audited);
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void anOldLogbackIsUndisturbed(Jdk jdk) throws IOException {
        checkLogging(jdk, "org.slf4j:slf4j-api:1.7.36", "1.2.13");
    }

    @Test
    void aNewerLogbackIsUndisturbed() throws IOException {
        checkLogging(Jdk.newest(), "org.slf4j:slf4j-api:2.0.17", "1.5.18");
    }

    @Test
    void theJarOffersTheClassPathNothingButItsOwn() throws IOException {
        try (ZipFile jar = new ZipFile(Jars.agent().toFile())) {
            assertThat(jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name ->
                                    !name.matches(".*/|(dev|java)/fpe/.*|META-INF/(THIRD-PARTY|third-party).*")))
                    .containsExactly("META-INF/MANIFEST.MF");
        }
    }

    /** Log4j 2 and java.util.logging are there too. */
    private void checkLogging(Jdk jdk, String slf4j, String logback) throws IOException {
        Program program = Subject.usedBy(
                folder,
                "app.Logging",
                slf4j,
                "ch.qos.logback:logback-classic:" + logback,
                "ch.qos.logback:logback-core:" + logback,
                "org.apache.logging.log4j:log4j-api:2.24.3",
                "org.apache.logging.log4j:log4j-core:2.24.3");
        Files.writeString(program.classes().resolve("logback.xml"), """
        <configuration>
          <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
            <encoder><pattern>logback: %msg%n</pattern></encoder>
          </appender>
          <root level="trace"><appender-ref ref="out"/></root>
        </configuration>""");
        Files.writeString(program.classes().resolve("log4j2.xml"), """
        <Configuration>
          <Appenders><Console name="out"><PatternLayout pattern="log4j: %msg%n"/></Console></Appenders>
          <Loggers><Root level="trace"><AppenderRef ref="out"/></Root></Loggers>
        </Configuration>""");
        program.on(jdk)
                .with(
                        "-Dlogback.configurationFile=logback.xml",
                        "-Dslf4j.provider=ch.qos.logback.classic.spi.LogbackServiceProvider",
                        "-Dslf4j.internal.verbosity=warn");

        Audited audited = program.audit(Subject.OPTIONS);

        assertThat(audited.run().out().lines())
                .containsExactly(Subject.OUTPUT.strip(), "app.Logging$OwnManager", "logback: done", "log4j: done");
        assertThat(Subject.withoutLog(audited.run().err()).lines()).containsExactly("jul: done");
        assertThat(audited.run().err()).contains("[fpe] error: " + Subject.HEADLINE);
        Subject.assertFullyAudited(audited);
    }
}
