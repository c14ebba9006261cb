package dev.fpe.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Checkout;
import dev.fpe.agent.testing.Program;
import dev.fpe.agent.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md, and holds its output against the page. */
class TutorialIT {
    private static final String FILE = "examples/tutorial/Invoice.java";

    @Test
    void everyLineOfOutputOnThePageIsPrinted(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of("../docs/tutorial.md"));
        String source = Files.readString(Path.of("..", FILE));
        Checkout work = new Checkout(folder);
        work.write(FILE, source);
        Program.compile(folder, source).audit("packages=shop");
        String printed = work.fpe("report results-1 --sources examples").out();

        List<String> code = linesOf("java", page);
        String fixed = source.replace(code.get(0), code.get(2)).replace(code.get(1), code.get(3));
        Run mended = Program.compile(folder.resolve("mended"), fixed)
                .audit("packages=shop")
                .run();

        assertThat((printed + mended.out() + mended.err()).lines()).containsAll(linesOf("text", page));
    }

    private static List<String> linesOf(String language, String page) {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(page)
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
    }
}
