package dev.fpe.agent.session;

import dev.fpe.agent.results.Kind;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Reading;
import dev.fpe.internal.arithmetic.Estimates;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Occurrence;
import dev.fpe.internal.findings.Origins;
import java.math.BigDecimal;
import java.math.MathContext;

/** Puts one occurrence into words. Numbers read as Java prints them, in any locale. */
final class Wording {
    /** A lost value's error has 33 bits, so an estimate shows no more than this beyond the digits that were right. */
    private static final int ESTIMATED_DIGITS = 8;

    private final Kind kind;
    private final Level level;
    private final Occurrence at;

    Wording(Kind kind, Level level, Occurrence at) {
        this.kind = kind;
        this.level = level;
        this.at = at;
    }

    static Reading reading(double value, double estimate, boolean single) {
        if (!Double.isFinite(estimate)) {
            return new Reading(number(value, single), Double.isNaN(estimate) ? "undefined" : "beyond 1.8E308", 0);
        }
        int digits = Double.isFinite(value) ? Estimates.correctDigits(value, estimate - value, single ? 8 : 16) : 0;
        double shown = new BigDecimal(estimate, new MathContext(digits + ESTIMATED_DIGITS)).doubleValue();
        return new Reading(number(value, single), number(shown, single), digits);
    }

    Reading reading() {
        return switch (kind) {
            case ILL_CONDITIONED, NON_FINITE -> reading(at.value(), at.estimate(), at.single());
            case SUSPECT_COMPARISON -> new Reading(order(at.value()), order(at.estimate()), 0);
            case SUSPECT_CONVERSION -> new Reading(whole(at.value()), whole(at.estimate()), 0);
        };
    }

    String expression() {
        String a = number(at.a(), at.single());
        String b = number(at.b(), at.single());
        return switch (at.operation()) {
            case "add" -> a + " + " + b;
            case "subtract" -> a + " - " + b;
            case "multiply" -> a + " * " + b;
            case "divide" -> a + " / " + b;
            case "remainder" -> a + " % " + b;
            case "compare" -> "comparing " + a + " with " + b;
            case "fma" -> "fma of product " + a + " and " + b;
            case "narrow" -> "(float) " + at.a();
            case "convert" -> "a whole number as " + type();
            case "literal" -> "a decimal as " + type();
            case "sum", "average" -> at.operation() + " of " + (long) at.a() + " values";
            case "(int)", "(long)" -> at.operation() + " " + a;
            default -> at.operation() + "(" + a + (Double.isNaN(at.b()) ? "" : ", " + b) + ")";
        };
    }

    String explanation() {
        return switch (at.cause()) {
            case CANCELLATION ->
                "Cancellation: the leading digits cancel, and earlier rounding errors are what is left.";
            case ACCUMULATION -> "Accumulation: many small rounding errors have added up.";
            case CONDITION -> "Condition: here " + at.operation() + " magnifies the error of its argument.";
            case NARROWING -> "Narrowing: a " + type() + " cannot hold the digits of this value.";
            case UNDERFLOW -> "Underflow: the result is too small for a " + type() + ".";
            case OVERFLOW -> "Overflow: the exact result is finite, but too large for a " + type() + ".";
            case DECLARED -> "Declared: the error was given to Shadow.withError.";
            case COMPENSATION -> "Compensation: this line belongs to code that takes its own rounding errors back.";
            case ROUNDING -> rounding();
        };
    }

    private String rounding() {
        String operands = exact(at.a(), at.ea()) + (Double.isNaN(at.b()) ? "" : " and " + exact(at.b(), at.eb()));
        String exactly = (Double.isNaN(at.b()) ? "the exact operand is about " : "the exact operands are about ")
                + operands + ".";
        if (kind == Kind.NON_FINITE) {
            return "Rounding moved an operand to where there is no result: " + exactly;
        }
        return (level == Level.NOTE ? "Rounding may decide this: " : "Rounding decided this: ") + exactly;
    }

    private String exact(double value, double error) {
        double best = Losses.best(value, error);
        return Origins.isLost(value, error) ? reading(value, best, at.single()).estimate() : number(best, at.single());
    }

    private String type() {
        return at.single() ? "float" : "double";
    }

    private static String number(double value, boolean single) {
        float narrow = (float) value;
        boolean fits = Math.abs(narrow) >= Float.MIN_NORMAL && Float.isFinite(narrow);
        return single && (fits || narrow == value) ? Float.toString(narrow) : Double.toString(value);
    }

    private static String whole(double value) {
        return Math.abs(value) < 1e18 ? Long.toString((long) value) : Double.toString(value);
    }

    private static String order(double sign) {
        return sign < 0 ? "less" : sign > 0 ? "greater" : "equal";
    }
}
