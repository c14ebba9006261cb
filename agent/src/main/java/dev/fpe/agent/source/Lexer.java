package dev.fpe.agent.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the lines of a Java, Kotlin, Scala or Groovy file into tokens. It takes them in order and rejects nothing. */
final class Lexer {
    private static final String TEXT_BLOCK = "\"\"\"";
    private static final String COMMENT_END = "*/";
    private static final Pattern TOKEN_START = Pattern.compile(
            "//|/\\*|\"\"\"|\"|(?<character>'(?:\\\\.\\w{0,4}|[^'\\\\])')"
                    + "|(?<number>\\.?\\d[\\w.]*+(?:(?<=[eEpP])[-+]\\w++)?)|(?<word>\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)");
    private static final Set<String> KEYWORDS = Set.of("""
            abstract assert boolean break byte case catch char class continue def default do double else enum extends
            false final finally float for fun if implements import instanceof int interface long native new null object
            override package private protected public record return short static strictfp super switch synchronized
            this throw throws transient true try val var void volatile when while yield""".split("\\s", -1));

    /** What will close the block comment or text block that an earlier line left open; empty outside of one. */
    private String closer = "";

    List<Token> tokens(String line) {
        List<Token> tokens = new ArrayList<>();
        int plainStart = closer.isEmpty() ? 0 : addBlock(line, 0, 0, tokens);
        Matcher start = TOKEN_START.matcher(line);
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
        return switch (start.group()) {
            case "//" -> add(Token.Type.COMMENT, line, start.start(), line.length(), tokens);
            case "\"" -> add(Token.Type.STRING, line, start.start(), endOfString(line, start.end()), tokens);
            case "/*", TEXT_BLOCK -> {
                closer = start.group().equals(TEXT_BLOCK) ? TEXT_BLOCK : COMMENT_END;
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
        Token.Type type = closer.equals(COMMENT_END) ? Token.Type.COMMENT : Token.Type.STRING;
        int close = line.indexOf(closer, contentStart);
        int end = close < 0 ? line.length() : close + closer.length();
        if (close >= 0) {
            closer = "";
        }
        return add(type, line, start, end, tokens);
    }

    private static int endOfString(String line, int contentStart) {
        int at = contentStart;
        while (at < line.length() && line.charAt(at) != '"') {
            at += line.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at + 1, line.length());
    }

    private static int add(Token.Type type, String line, int start, int end, List<Token> tokens) {
        if (end > start) {
            tokens.add(new Token(type, line.substring(start, end)));
        }
        return end;
    }
}
