package dev.fpe.agent;

import static dev.fpe.agent.testing.Audited.text;
import static dev.fpe.agent.testing.Expectations.directives;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Expectations;
import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each program under src/test/resources/cases with and without the agent, and once more as {@code portable}.
 * CONTRIBUTING.md lists the comments that a case can have.
 */
class CasesIT {
    @TempDir
    Path folder;

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/cases"))) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> file.toString().contains(System.getProperty("fpe.cases", "")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheFindingsThatItsCommentsState(Path file) throws IOException {
        String source = Files.readString(file);
        String[] needs = directives("needs", source).stream()
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .toArray(String[]::new);
        Program program = Program.compile(folder, source, Jars.published(needs).toArray(Path[]::new));
        String options = "packages=cases" + joined(":", directives("packages", source))
                + joined(",", directives("options", source));
        directives("jvm", source).forEach(flags -> program.with(flags.split(" ")));
        for (Jdk jdk : Jdk.all()) {
            check(file, source, program.on(jdk).auditUnchanged(options));
        }
        check(file, source, program.auditUnchanged(options + ",portable=true"));
        checkFix(source, program, options);
    }

    private static void check(Path file, String source, Audited audited) {
        Expectations.check(file.getFileName().toString(), source, audited);
        checkLibrary(source, audited);
        assertThat(audited.skipped()).isEmpty();
        // Otherwise a quiet case would pass with the agent doing nothing.
        assertThat(audited.auditedMethods()).isPositive();
    }

    private static void checkFix(String source, Program program, String options) {
        for (String fixed : directives("fixed-in", source)) {
            Audited mended = program.preferring(Jars.published(fixed)).audit(options);
            assertThat(mended.run().status()).isZero();
            for (String choices : Stream.concat(
                            directives("expect-in", source).stream(), directives("error-in", source).stream())
                    .toList()) {
                assertThat(methodsWith(mended, "warning", "error")).doesNotContain(choices.split(" \\| "));
            }
        }
    }

    private static void checkLibrary(String source, Audited audited) {
        String least = directives("notes-count", source).isEmpty() ? "warning" : "note";
        for (String choices : directives("expect-in", source)) {
            assertThat(methodsWith(audited, least, "warning", "error")).containsAnyOf(choices.split(" \\| "));
        }
        for (String choices : directives("error-in", source)) {
            assertThat(methodsWith(audited, "error")).containsAnyOf(choices.split(" \\| "));
        }
        if (!directives("no-errors", source).isEmpty()) {
            assertThat(audited.briefs()).noneMatch(brief -> brief.endsWith(" error"));
        }
        for (String method : directives("stack-has", source)) {
            assertThat(audited.findings())
                    .filteredOn(finding -> text(finding, "level").equals("error"))
                    .isNotEmpty()
                    .allMatch(finding -> finding.get("stack").toString().contains("\"method\":\"" + method + "\""));
        }
    }

    private static List<String> methodsWith(Audited audited, String... levels) {
        return audited.findings().stream()
                .filter(finding -> List.of(levels).contains(text(finding, "level")))
                .flatMap(finding ->
                        Stream.concat(Stream.of(finding), Stream.ofNullable(finding.getAsJsonObject("caller"))))
                .map(place -> text(place, "class") + "." + text(place, "method"))
                .toList();
    }

    private static String joined(String prefix, List<String> parts) {
        return parts.stream().map(part -> prefix + part).collect(Collectors.joining());
    }
}
