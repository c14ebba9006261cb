package dev.fpe.agent.explain;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;

/** A random Java expression in {@code x} and {@code y}, with its exact value by big-math. */
record RandomFormula(String code, BigDecimal exact) {
    static final MathContext DIGITS = new MathContext(90);

    /** Methods of the test's program that give their argument back, each through another kind of storage. */
    private static final List<String> MOVES =
            List.of("viaField", "viaArray", "viaBox", "viaStream", "viaLambda", "viaThread");

    static RandomFormula of(Random random, int depth, double x, double y) {
        if (depth == 0) {
            return random.nextBoolean()
                    ? new RandomFormula("x", new BigDecimal(x))
                    : new RandomFormula("y", new BigDecimal(y));
        }
        RandomFormula a = of(random, depth - 1, x, y);
        int choice = random.nextInt(14);
        if (choice < 6) {
            return a.with(choice, of(random, random.nextInt(depth), x, y));
        }
        BigDecimal literal = BigDecimal.valueOf(random.nextInt(1, 999), 2);
        BigDecimal positive = a.exact.abs().add(literal);
        String ofPositive = "(Math.abs(" + a.code + ") + " + literal + ")";
        return switch (choice) {
            case 6 -> new RandomFormula("Math.sqrt" + ofPositive, positive.sqrt(DIGITS));
            case 7 -> new RandomFormula("Math.log" + ofPositive, BigDecimalMath.log(positive, DIGITS));
            case 8 ->
                new RandomFormula(
                        "Math.exp(1 / " + ofPositive + ")",
                        BigDecimalMath.exp(BigDecimal.ONE.divide(positive, DIGITS), DIGITS));
            case 9 -> new RandomFormula("Math.atan(" + a.code + ")", BigDecimalMath.atan(a.exact, DIGITS));
            case 10 ->
                new RandomFormula(
                        "(double) (float) Math.cos(Math.atan(" + a.code + "))",
                        BigDecimalMath.cos(BigDecimalMath.atan(a.exact, DIGITS), DIGITS));
            case 11 -> new RandomFormula("((" + a.code + " + 1e9) - 1e9)", a.exact);
            default -> new RandomFormula(MOVES.get(random.nextInt(MOVES.size())) + "(" + a.code + ")", a.exact);
        };
    }

    private RandomFormula with(int operator, RandomFormula other) {
        return switch (operator) {
            case 0 -> new RandomFormula("(" + code + " + " + other.code + ")", exact.add(other.exact));
            case 1 -> new RandomFormula("(" + code + " - " + other.code + ")", exact.subtract(other.exact));
            case 2 ->
                new RandomFormula("(" + code + " * -" + other.code + ")", exact.multiply(other.exact.negate(), DIGITS));
            case 3 ->
                new RandomFormula(
                        "(" + code + " / (Math.abs(" + other.code + ") + 0.1))",
                        exact.divide(other.exact.abs().add(new BigDecimal("0.1")), DIGITS));
            case 4 -> new RandomFormula("Math.max(" + code + ", " + other.code + ")", exact.max(other.exact));
            default ->
                new RandomFormula(
                        "DoubleStream.of(" + code + ", " + other.code + ", 0.7).sum()",
                        exact.add(other.exact).add(new BigDecimal("0.7")));
        };
    }
}
