package dev.fpe.reports.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x = a - b; // fpe:ignore known to be small  | known to be small
            x = a - b; //fpe:ignore: typed tightly      | typed tightly
            x = a /* fpe:ignore in a block */ - b;      | in a block
            c = '"'; // fpe:ignore after a quote        | after a quote
            s = "\\""; // fpe:ignore after an escape    | after an escape
            x = a - b; // fpe:ignore                    | ``
            s = "// fpe:ignore in a string";            |
            x = a - b; // fpe:ignored                   |
            x = a - b; // do not fpe:ignore this        |
            """)
    void findsIgnoreCommentsOnlyInComments(String text, String reason) {
        assertThat(new SourceFile(text).ignoreReason(1)).isEqualTo(Optional.ofNullable(reason));
    }

    @Test
    void aCommentOnALineOfItsOwnAcceptsTheNext() {
        SourceFile source = new SourceFile("// fpe:ignore first\na();\nb(); // fpe:ignore second\nc();");

        assertThat(source.ignoreReason(2)).contains("first");
        assertThat(source.ignoreReason(3)).contains("second");
        assertThat(source.ignoreReason(4)).isEmpty();
    }

    @Test
    void blocksSpanLines() {
        SourceFile source = new SourceFile("s = \"\"\"\n// fpe:ignore text\n\"\"\"; /* one\ntwo */ x  = 1e-3;");

        assertThat(source.ignoreReason(2)).isEmpty();
        assertThat(source.code(4)).isEqualTo("x = 1e-3;");
        assertThat(source.tokens(4)).contains(new Token(Token.Type.NUMBER, "1e-3"));
    }

    @Test
    void theTokensOfAnyLineAddUpToIt() {
        Random random = new Random(1);
        String alphabet = "\"\"\"'\\/*/* e1.-if\n";
        StringBuilder text = new StringBuilder();
        random.ints(50_000, 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
        SourceFile source = new SourceFile(text.toString());

        for (int number = 1; number <= source.lineCount(); number++) {
            assertThat(String.join(
                            "", source.tokens(number).stream().map(Token::text).toList()))
                    .isEqualTo(source.line(number));
        }
    }
}
