package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import dev.fpe.agent.testing.Run;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The config file as people save it. */
class ConfigFileIT {
    private static final String CLEAN = "# Réglages\npackages=app\nrthd=0.001\noutput=temp/résultats du jour\n";

    @TempDir
    static Path folder;

    private static Program program;
    private static int runs;

    @BeforeAll
    static void compile() {
        program = Subject.alone(folder);
    }

    static Stream<Saved> files() {
        return Stream.of(
                new Saved("clean", CLEAN, "UTF-8"),
                new Saved("byte-order mark", "\uFEFF" + CLEAN.substring(CLEAN.indexOf('p')), "UTF-8"),
                new Saved("Notepad's Unicode", "\uFEFF" + CLEAN.replace("\n", "\r\n"), "UTF-16LE"),
                new Saved("UTF-16 without a mark", CLEAN, "UTF-16BE"),
                new Saved("Windows", CLEAN.replace("\n", "\r\n").replace('/', '\\'), "windows-1252"),
                new Saved(
                        "spaces and capitals",
                        CLEAN.replace("packages=", "  PACKAGES : ")
                                .replace("rthd=", "\tRthd = ")
                                .replace("\n", "  \n\n"),
                        "UTF-8"),
                new Saved("Properties.store", CLEAN.replace("é", "\\u00e9").replace("/", "\\\\"), "ISO-8859-1"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormGivesTheSameResult(Saved saved) throws IOException {
        check(saved, Jdk.current(), "C.UTF-8");
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void accentsWorkWithoutAUtf8Locale(Jdk jdk) throws IOException {
        check(new Saved("clean", CLEAN, "UTF-8"), jdk, "C");
    }

    @Test
    void theArgumentWinsOverTheFile() throws IOException {
        Files.writeString(folder.resolve("lax.properties"), "packages=app\nrthd=0.5\n");

        Subject.assertFound(program.on(Jdk.current()).audit("config=lax.properties,rthd=0.001"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNeitherLogNorFile(String locale) {
        Audited english = program.on(Jdk.current()).audit(Subject.OPTIONS, "-Duser.language=en");
        Audited local = program.audit(
                "PACKAGES=app,ACTION=WARN,LITERALS=DECIMAL",
                "-Duser.language=" + locale.substring(0, 2),
                "-Duser.country=" + locale.substring(3));

        assertThat(local.files()).isNotEmpty().isEqualTo(english.files());
        assertThat(local.run().err().replaceAll("results: .*", ""))
                .isEqualTo(english.run().err().replaceAll("results: .*", ""));
    }

    /** The accents travel in an argument file and in URIs, so that this JVM's own locale does not matter. */
    private static void check(Saved saved, Jdk jdk, String locale) throws IOException {
        Path home = Files.createDirectory(folder.resolve("run-" + ++runs));
        Files.write(
                Path.of(URI.create(home.toUri() + "mes%20r%C3%A9glages")),
                saved.text().getBytes(Charset.forName(saved.charset())));
        Files.writeString(
                home.resolve("flags"),
                '"' + Program.agentFlag("config=./mes réglages,log=été/log").replace("\\", "\\\\") + '"');
        ProcessBuilder builder = new ProcessBuilder(program.on(jdk).command("@flags")).directory(home.toFile());
        builder.environment().put("LC_ALL", locale);

        Run run = Run.of(builder);

        assertThat(run.err()).isEmpty();
        Subject.assertFullyAudited(
                Audited.read(run, Path.of(URI.create(home.toUri() + "temp/r%C3%A9sultats%20du%20jour"))));
        assertThat(Files.readString(Path.of(URI.create(home.toUri() + "%C3%A9t%C3%A9/log"))))
                .contains(Subject.HEADLINE);
    }

    record Saved(String how, String text, String charset) {
        @Override
        public String toString() {
            return how;
        }
    }
}
