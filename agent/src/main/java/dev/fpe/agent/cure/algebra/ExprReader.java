package dev.fpe.agent.cure.algebra;

import dev.fpe.internal.numerics.Computation;
import dev.fpe.internal.numerics.Operator;
import dev.fpe.internal.numerics.functions.MathFunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the formulas of the identities: Java's four operators, and the methods of {@code Math} by their bare names. */
final class ExprReader {
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();

    private ExprReader(String text) {
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    static Expr read(String text) {
        ExprReader reader = new ExprReader(text);
        Expr read = reader.sum();
        if (!reader.tokens.isEmpty()) {
            throw new IllegalArgumentException("stray " + reader.tokens + " in " + text);
        }
        return read;
    }

    private Expr sum() {
        Expr sum = product();
        while (isAt("+") || isAt("-")) {
            sum = Expr.of(tokens.pop().equals("+") ? Operator.ADD : Operator.SUBTRACT, sum, product());
        }
        return sum;
    }

    private Expr product() {
        Expr product = factor();
        while (isAt("*") || isAt("/")) {
            product = Expr.of(tokens.pop().equals("*") ? Operator.MULTIPLY : Operator.DIVIDE, product, factor());
        }
        return product;
    }

    private Expr factor() {
        if (isAt("(")) {
            return arguments()[0];
        }
        String token = tokens.pop();
        if (token.equals("-")) {
            return Expr.of(Operator.NEGATE, factor());
        }
        if (Character.isDigit(token.charAt(0))) {
            return Expr.number(Double.parseDouble(token));
        }
        return isAt("(") ? Expr.of(stepNamed(token), arguments()) : Expr.named(token);
    }

    private Expr[] arguments() {
        List<Expr> arguments = new ArrayList<>();
        while (!tokens.pop().equals(")")) {
            arguments.add(sum());
        }
        return arguments.toArray(new Expr[0]);
    }

    private boolean isAt(String token) {
        return token.equals(tokens.peek());
    }

    private static Computation stepNamed(String name) {
        return Stream.<Computation>concat(Stream.of(MathFunction.values()), Stream.of(Operator.values()))
                .filter(step -> step.method().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no function is called " + name));
    }
}
