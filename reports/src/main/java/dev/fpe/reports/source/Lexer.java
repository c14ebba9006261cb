package dev.fpe.reports.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the lines of a Java, Kotlin, Scala or Groovy file into tokens. It takes them in order and rejects nothing. */
final class Lexer {
    private static final String COMMENT_START = "/*";
    private static final String COMMENT_END = "*/";
    private static final String WORDS =
            "|(?<number>\\.?\\d[\\w.]*+(?:(?<=[eEpP])[-+]\\w++)?)|(?<word>\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)";
    private static final Pattern TOKEN_START =
            Pattern.compile("//|/\\*|\"\"\"|\"|'(?:\\\\.\\w{0,4}|[^'\\\\])'" + WORDS);

    /** A slash starts a string where no operand stands before it. */
    private static final Pattern GROOVY_TOKEN_START =
            Pattern.compile("//|/\\*|\"\"\"|\"|'{3}|'|(?<=[~=(,:]\\h{0,3})/(?=.*/)" + WORDS);

    private static final Set<String> KEYWORDS = Set.of("""
            abstract assert boolean break byte case catch char class continue def default do double else enum extends
            false final finally float for fun if implements import instanceof int interface long native new null object
            override package private protected public record return short static strictfp super switch synchronized
            this throw throws transient true try val var void volatile when while yield""".split("\\s", -1));

    private final Language language;

    /** What will close the block comment or text block that an earlier line left open; empty outside of one. */
    private String closer = "";

    private int depth;
    private boolean inDoubleBytes;
    private boolean endedInString;

    Lexer(Language language) {
        this.language = language;
    }

    /**
     * In Shift_JIS, Big5 and GBK a character's second byte can be that of a backslash. A line that leaves a string open is
     * read again with that in mind.
     */
    List<Token> tokens(String line) {
        String closerBefore = closer;
        int depthBefore = depth;
        List<Token> tokens = read(line, false);
        if (endedInString) {
            closer = closerBefore;
            depth = depthBefore;
            return read(line, true);
        }
        return tokens;
    }

    private List<Token> read(String line, boolean doubleBytes) {
        inDoubleBytes = doubleBytes;
        endedInString = false;
        List<Token> tokens = new ArrayList<>();
        int plainStart = closer.isEmpty() ? 0 : addBlock(line, 0, 0, tokens);
        Matcher start = (language == Language.GROOVY ? GROOVY_TOKEN_START : TOKEN_START).matcher(line);
        for (int next = plainStart; start.find(next); next = Math.max(plainStart, start.end())) {
            if (start.group("word") == null || KEYWORDS.contains(start.group())) {
                add(Token.Type.PLAIN, line, plainStart, start.start(), tokens);
                plainStart = addToken(line, start, tokens);
            }
        }
        add(Token.Type.PLAIN, line, plainStart, line.length(), tokens);
        return tokens;
    }

    private int addToken(String line, Matcher start, List<Token> tokens) {
        String opener = start.group();
        return switch (opener) {
            case "//" -> add(Token.Type.COMMENT, line, start.start(), line.length(), tokens);
            case "\"", "'", "/" -> {
                int end = endOfString(line, start.end(), opener, true);
                endedInString = end < 0;
                yield add(Token.Type.STRING, line, start.start(), end < 0 ? line.length() : end, tokens);
            }
            case COMMENT_START, "\"\"\"", "'''" -> {
                closer = opener.equals(COMMENT_START) ? COMMENT_END : opener;
                depth = 1;
                yield addBlock(line, start.start(), start.end(), tokens);
            }
            default -> {
                Token.Type literal = start.group("number") != null ? Token.Type.NUMBER : Token.Type.STRING;
                yield add(
                        start.group("word") != null ? Token.Type.KEYWORD : literal,
                        line,
                        start.start(),
                        start.end(),
                        tokens);
            }
        };
    }

    private int addBlock(String line, int start, int contentStart, List<Token> tokens) {
        boolean comment = closer.equals(COMMENT_END);
        int end = comment ? endOfComment(line, contentStart) : endOfTextBlock(line, contentStart);
        if (end >= 0) {
            closer = "";
        }
        return add(
                comment ? Token.Type.COMMENT : Token.Type.STRING, line, start, end < 0 ? line.length() : end, tokens);
    }

    /** Like the two methods below, it returns -1 if the line ends first. */
    private int endOfComment(String line, int contentStart) {
        int at = contentStart;
        while (at < line.length() && depth > 0) {
            int change = line.startsWith(COMMENT_END, at)
                    ? -1
                    : language.nestsComments && line.startsWith(COMMENT_START, at) ? 1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        }
        return depth == 0 ? at : -1;
    }

    /** A raw string takes in the quotes before its last three. */
    private int endOfTextBlock(String line, int contentStart) {
        int end = endOfString(line, contentStart, closer, language.escapesInBlocks);
        while (!language.escapesInBlocks && end >= 0 && line.startsWith("\"", end)) {
            end++;
        }
        return end;
    }

    private int endOfString(String line, int contentStart, String quote, boolean hasEscapes) {
        int at = contentStart;
        while (at < line.length() && !line.startsWith(quote, at)) {
            boolean secondByte = at > 0
                    && line.charAt(at - 1) > 0x7f
                    && (inDoubleBytes || (quote.length() > 1 && line.startsWith(quote, at + 1)));
            at += hasEscapes && line.charAt(at) == '\\' && !secondByte ? 2 : 1;
        }
        return at < line.length() ? at + quote.length() : -1;
    }

    private static int add(Token.Type type, String line, int start, int end, List<Token> tokens) {
        if (end > start) {
            tokens.add(new Token(type, line.substring(start, end)));
        }
        return end;
    }
}
