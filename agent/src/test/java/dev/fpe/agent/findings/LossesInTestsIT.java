package dev.fpe.agent.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same loss is an error in the product, and a warning in test code. */
class LossesInTestsIT {
    private static final String LOSS = """
            package shop;
            public class %s {
                public static void main(String[] args) {
                    double big = 1e15 + args.length;
                    System.out.println((big + 0.7) - big);
                }
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "classes, Ledger, error",
        "classes, LedgerTest, warning",
        "classes, TestUtils, warning",
        "classes, Contest, error",
        "target/test-classes, Fixtures, warning",
        "build/classes/kotlin/integrationTest, Fixtures, warning",
        "target/classes, ChiSquareTest, error",
        "ledger-1.0-tests.jar, Fixtures, warning",
        "statistics-1.0.jar, ChiSquareTest, error"
    })
    void isKnownByItsPlaceAndElseByItsName(String place, String name, String level) throws IOException {
        assertThat(levelOf(place, name, "")).isEqualTo(level);
    }

    @ParameterizedTest
    @CsvSource({"checks, Fixtures, warning", "product, ChiSquareTest, error"})
    void isWhatTheBuildToolSays(String place, String name, String level) throws IOException {
        assertThat(levelOf(place, name, ",tests=elsewhere;checks")).isEqualTo(level);
    }

    private String levelOf(String place, String name, String options) throws IOException {
        Program program = Program.compile(folder.resolve("compiled"), LOSS.formatted(name));
        Path moved = folder.resolve(place);
        Files.createDirectories(moved.getParent());
        if (place.endsWith(".jar")) {
            Jars.pack(program.classes(), moved);
        } else {
            Files.move(program.classes(), moved);
        }
        Audited audited = new Program(folder, "shop." + name, List.of(moved)).audit("packages=shop" + options);
        assertThat(audited.findings()).as(audited.run().err()).hasSize(1);
        return Audited.text(audited.findings().get(0), "level");
    }
}
