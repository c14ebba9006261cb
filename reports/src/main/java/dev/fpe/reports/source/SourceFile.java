package dev.fpe.reports.source;

import dev.fpe.results.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of a source file. Lines count from 1, and one that the file does not have is empty. */
public final class SourceFile {
    private static final int SIZE_LIMIT_IN_MEBIBYTES = 16;
    /** Other tools' markers may come first, such as NOSONAR, NOPMD, CHECKSTYLE:OFF or $NON-NLS-1$. Prose may not. */
    private static final Pattern IGNORE = Pattern.compile(
            "[\\h/*]*+(?:(?:NO[A-Z]\\S*+|noinspection\\h++\\S++|no(?:sonar|semgrep|lint)\\S*+|(?i:(?!fpe:))\\S*[:$@]\\S++)[\\h/*]++){0,8}"
                    + "(?i:fpe:\\h*ignore)(?![\\w-])[\\h:]*(.*?)(?:\\*/)?");

    private static final Pattern NAME = Pattern.compile(".*\\.(?:java|kt|scala|groovy)");
    private static final Pattern FLOATING_POINT = Pattern.compile("\\b(?:[dD]ouble|[fF]loat)\\b");
    private static final Pattern ANNOTATION = Pattern.compile("@[\\w.:]++\\h*+");
    private static final Pattern PACKAGE = Pattern.compile("package\\s+(?!object\\s)([^\\s;{]+)");

    private final String text;
    private final List<String> lines;
    private final List<List<Token>> tokens = new ArrayList<>();
    private final Lexer lexer;

    public SourceFile(String text) {
        this(text, "Any.java");
    }

    /** The file's name tells its language. */
    public SourceFile(String text, String name) {
        lexer = new Lexer(Language.ofFile(name));
        this.text = text;
        lines = text.lines().toList();
    }

    public static SourceFile read(Path file) {
        return new SourceFile(InputFiles.read(file, SIZE_LIMIT_IN_MEBIBYTES), String.valueOf(file.getFileName()));
    }

    public static boolean isSource(Path file) {
        return NAME.matcher(file.toString()).matches();
    }

    /** Whether it can be read at all. */
    static boolean fits(Path file) {
        return Files.isReadable(file) && file.toFile().length() <= SIZE_LIMIT_IN_MEBIBYTES << 20;
    }

    boolean namesFloatingPoint() {
        return FLOATING_POINT.matcher(text).find() && hasCodeLike(FLOATING_POINT, lineCount());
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

    /** The reason in an {@code fpe:ignore} comment on this line, or in the lines of comments right above. It may be empty. */
    public Optional<String> ignoreReason(int number) {
        Optional<String> reason = ignoreComment(number);
        String rest = "";
        for (int above = number - 1; reason.isEmpty() && isOnlyComment(above); above--) {
            String continued = rest;
            reason = ignoreComment(above).map(start -> (start + continued).strip());
            rest = " " + line(above).replaceAll("^[\\h/*]+|[\\h/*]+$", "") + rest;
        }
        return reason;
    }

    /** Whether it declares a class, an interface or an object of this simple name. */
    boolean declares(String type) {
        return hasCodeLike(
                Pattern.compile(
                        "\\b(?:class|interface|enum|record|object|trait) " + Pattern.quote(type) + "(?![\\w$])"),
                lineCount());
    }

    /** Whether a method's name stands in the code up to a line. */
    boolean mentions(String method, int lastLine) {
        return hasCodeLike(Pattern.compile("(?<![\\w$])" + Pattern.quote(method) + "(?![\\w$])"), lastLine);
    }

    /** Empty for the unnamed package. Scala may spread the name over several clauses, and Kotlin puts annotations first. */
    public String packageName() {
        List<String> parts = new ArrayList<>();
        int[] brackets = {0};
        for (int number = 1; has(number); number++) {
            String code = line(number).startsWith("#!") ? "" : outsideBrackets(number, brackets);
            code = ANNOTATION.matcher(code).replaceAll("").strip();
            Matcher clause = PACKAGE.matcher(code);
            if (clause.lookingAt()) {
                parts.add(clause.group(1).replace("`", ""));
            } else if (!code.isEmpty()) {
                break;
            }
        }
        return String.join(".", parts);
    }

    /** A line's code without strings and what stands in brackets, whose depth is carried from line to line. */
    private String outsideBrackets(int number, int[] depth) {
        StringBuilder code = new StringBuilder();
        for (Token token : tokens(number)) {
            boolean isCode = token.type() != Token.Type.COMMENT && token.type() != Token.Type.STRING;
            for (int i = 0; isCode && i < token.text().length(); i++) {
                char letter = token.text().charAt(i);
                depth[0] += letter == '(' || letter == '[' ? 1 : 0;
                code.append(depth[0] == 0 ? letter : ' ');
                depth[0] -= letter == ')' || letter == ']' ? 1 : 0;
            }
        }
        return code.toString();
    }

    private boolean isOnlyComment(int number) {
        return !line(number).isBlank() && code(number).isEmpty();
    }

    private boolean hasCodeLike(Pattern pattern, int lastLine) {
        return IntStream.rangeClosed(1, Math.min(lastLine, lineCount()))
                .anyMatch(number -> pattern.matcher(code(number)).find());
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
