package dev.fpe.agent.source;

import dev.fpe.agent.input.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a source file. Lines count from 1, and one that the file does not have is empty. */
public final class SourceFile {
    private static final int SIZE_LIMIT_IN_MEBIBYTES = 16;
    private static final Pattern IGNORE =
            Pattern.compile("/[/*]+\\h*fpe:\\h*ignore(?![\\w-])[\\h:]*(.*?)(?:\\*/)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern PACKAGE = Pattern.compile("package\\s+(?!object\\s)([^\\s;{]+)");

    private final String text;
    private final List<String> lines;
    private final List<List<Token>> tokens = new ArrayList<>();
    private final Lexer lexer = new Lexer();

    public SourceFile(String text) {
        this.text = text;
        lines = text.lines().toList();
    }

    public static SourceFile read(Path file) {
        return new SourceFile(InputFiles.read(file, SIZE_LIMIT_IN_MEBIBYTES));
    }

    public String text() {
        return text;
    }

    public int lineCount() {
        return lines.size();
    }

    public String line(int number) {
        return has(number) ? lines.get(number - 1) : "";
    }

    public boolean has(int number) {
        return number >= 1 && number <= lines.size();
    }

    public List<Token> tokens(int number) {
        if (!has(number)) {
            return List.of();
        }
        while (tokens.size() < number) {
            tokens.add(lexer.tokens(lines.get(tokens.size())));
        }
        return tokens.get(number - 1);
    }

    /** A line without its comments and indentation. */
    public String code(int number) {
        return tokens(number).stream()
                .filter(token -> token.type() != Token.Type.COMMENT)
                .map(Token::text)
                .collect(Collectors.joining())
                .replaceAll("[\\s\\h]+", " ")
                .strip();
    }

    /** The reason in an {@code fpe:ignore} comment on this line, or alone on the line above. It may be empty. */
    public Optional<String> ignoreReason(int number) {
        return ignoreComment(number)
                .or(() -> ignoreComment(number - 1)
                        .filter(reason -> code(number - 1).isEmpty()));
    }

    /** Empty for the unnamed package. Scala may spread the name over several clauses. */
    public String packageName() {
        List<String> parts = new ArrayList<>();
        for (int number = 1; has(number); number++) {
            String code = code(number);
            Matcher clause = PACKAGE.matcher(code);
            if (clause.lookingAt()) {
                parts.add(clause.group(1).replace("`", ""));
            } else if (!code.isEmpty() && !code.startsWith("@")) {
                break;
            }
        }
        return String.join(".", parts);
    }

    private Optional<String> ignoreComment(int number) {
        return tokens(number).stream()
                .filter(token -> token.type() == Token.Type.COMMENT)
                .map(token -> IGNORE.matcher(token.text()))
                .filter(Matcher::matches)
                .map(comment -> comment.group(1).strip())
                .findFirst();
    }
}
