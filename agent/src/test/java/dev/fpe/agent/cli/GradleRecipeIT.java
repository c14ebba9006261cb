package dev.fpe.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Checkout;
import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Run;
import dev.fpe.agent.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipe in examples/gradle on the sources of the Maven sample. */
class GradleRecipeIT {
    private static final String INTEREST = "src/main/java/com/acme/loans/Interest.java";

    private Checkout work;

    @BeforeEach
    void createCheckout(@TempDir Path folder) {
        work = new Checkout(folder);
    }

    @Test
    void failsUntilTheFaultIsAcceptedAndForgetsOldResults() throws IOException {
        Path gradle = Tools.find("gradle");
        for (String file : List.of("build.gradle", "fpe.gradle", "gradle.properties", "settings.gradle")) {
            work.write(file, Files.readString(Path.of("../examples/gradle", file)));
        }
        for (String file : List.of(INTEREST, "src/test/java/com/acme/loans/InterestTest.java")) {
            work.write(file, Files.readString(Path.of("../examples/maven", file)));
        }
        String junit = Jars.classPath(Jars.published("junit:junit:4.13.2", "org.hamcrest:hamcrest-core:1.3"));
        work.write(
                "build.gradle",
                work.read("build.gradle").replace("'junit:junit:4.13.2'", "files(junit.split(File.pathSeparator))"));
        List<String> command = List.of(
                gradle.toString(),
                "--offline",
                "--no-daemon",
                "-g",
                work.file("home").toString(),
                "-PfpeAgent=" + Jars.agent(),
                "-Pjunit=" + junit);

        Run failed = run(command, "--continue", "check", "fpeBaseline");
        assertThat(failed.out()).as(failed.err()).contains(INTEREST + ":11: error", "Check failed on 1 finding");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(work.read("build/reports/fpe/index.html")).contains("Interest.java:11");

        work.write(INTEREST, "// One more line\n" + work.read(INTEREST));
        Run passed = run(command, "check");
        assertThat(passed.out()).as(passed.err()).contains("Check passed", "1 accepted");
        assertThat(passed.status()).isZero();
    }

    private Run run(List<String> gradle, String... tasks) {
        return Run.of(
                work.file(""), Stream.concat(gradle.stream(), Stream.of(tasks)).toList());
    }
}
