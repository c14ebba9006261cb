package dev.fpe.reports.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.results.io.TextFiles;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each source the line to accept is the last, and the reason is "known". */
class IgnoreCommentsTest {
    private static final String LINE = "x = a - b; // fpe:ignore known";

    static Stream<Arguments> seen() {
        return Stream.of(
                Arguments.of("A.java", "x = a - b; // NOSONAR fpe:ignore known"),
                Arguments.of("A.java", "x = a - b; //NOPMD //$NON-NLS-1$ // fpe:ignore known"),
                Arguments.of("A.java", "//noinspection Unused fpe:ignore known\nx = a - b;"),
                Arguments.of("A.java", "// fpe:ignore\n// known\nx = a - b;"),
                Arguments.of("A.java", "/*\n * fpe:ignore known\n */\nx = a - b;"),
                Arguments.of("A.java", "s = \"\"\"\n doc = \\\"\"\"\n \"\"\";\n" + LINE),
                Arguments.of("A.java", "/* a /* b */\n" + LINE),
                Arguments.of("A.kt", "s = \"\"\"C:\\\"\"\"\n" + LINE),
                Arguments.of("A.kt", "s = \"\"\"say \"hi\"\"\"\"; " + LINE),
                Arguments.of("A.kt", "/* a /* b */ \"\"\" */\n" + LINE),
                Arguments.of("A.groovy", "s = 'src/*.csv'\n" + LINE),
                Arguments.of("A.groovy", "s = '''\n/*\n'''\nt = s =~ /\"x/; " + LINE),
                Arguments.of(
                        "A.java",
                        TextFiles.decode(("s = \"\u8868\" + \"a\"; " + LINE).getBytes(Charset.forName("Shift_JIS")))));
    }

    @ParameterizedTest
    @MethodSource
    void seen(String name, String text) {
        SourceFile source = new SourceFile(text, name);

        assertThat(source.ignoreReason(source.lineCount())).contains("known");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = a - b; // never write fpe:ignore here",
                "// y = c - d; // fpe:ignore known\nx = a - b;",
                "// fpe:ignore known\n\nx = a - b;",
                "y = 1; // fpe:ignore known\n// more\nx = a - b;",
                "x = a - b + \"\u00e9\\\" // fpe:ignore known\";"
            })
    void notSeen(String text) {
        SourceFile source = new SourceFile(text);

        assertThat(source.ignoreReason(source.lineCount())).isEmpty();
    }

    @Test
    void thePackageComesAfterAnnotationsOfSeveralLines() {
        String text =
                "/* a /* b */ c */\n@file:Suppress(\n  \"A)\",\n  \"B\",\n)\n@file:[JvmName(\"X\")\n JvmMultifileClass]\npackage a.b\nclass C";

        assertThat(new SourceFile(text, "A.kt").packageName()).isEqualTo("a.b");
    }

    @Test
    void aStrayByteSpoilsNoOtherLetter() {
        byte[] bytes = "l\u00fccke // ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xe9;

        assertThat(TextFiles.decode(bytes)).isEqualTo("l\u00fccke // \u00e9");
    }
}
