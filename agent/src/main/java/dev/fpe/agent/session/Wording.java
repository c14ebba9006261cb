package dev.fpe.agent.session;

import dev.fpe.agent.results.Kind;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Reading;
import dev.fpe.internal.findings.Occurrence;
import java.util.List;

/** Puts one occurrence into words. */
final class Wording {
    private final Kind kind;
    private final Level level;
    private final Occurrence at;

    Wording(Kind kind, Level level, Occurrence at) {
        this.kind = kind;
        this.level = level;
        this.at = at;
    }

    Reading reading() {
        if (at.outcome() instanceof Occurrence.Computed result) {
            return Numerals.reading(result.value(), result.shadow(), at.single());
        }
        Occurrence.Decided decided = (Occurrence.Decided) at.outcome();
        return new Reading(decided.taken(), decided.exact(), 0);
    }

    String expression() {
        String a = Numerals.number(at.a(), at.single());
        String b = Numerals.number(at.b(), at.single());
        if (kind == Kind.SUSPECT_COMPARISON) {
            return a.equals(b) ? "comparing two values of " + a : "comparing " + a + " with " + b;
        }
        return switch (at.operation()) {
            case "add" -> a + " + " + b;
            case "subtract" -> a + " - " + b;
            case "multiply" -> a + " * " + b;
            case "divide" -> kind == Kind.SUSPECT_CONVERSION ? "rounding the quotient " + a : a + " / " + b;
            case "remainder" -> a + " % " + b;
            case "fma" -> "fma of product " + a + " and " + b;
            case "narrow" -> "(float) " + at.a();
            case "convert" -> "a whole number as " + type();
            case "literal" -> "a decimal as " + type();
            case "parse" -> "parsing as " + type();
            case "sum", "average" -> at.operation() + " of " + (long) at.a() + " values";
            case "(int)", "(long)" -> at.operation() + " " + a;
            default ->
                at.operation()
                        + (at.operation().startsWith("format ")
                                ? " of " + a
                                : "(" + a + (at.hasTwoOperands() ? ", " + b : "") + ")");
        };
    }

    String explanation() {
        return switch (at.cause()) {
            case CANCELLATION ->
                "Cancellation: the leading digits cancel, and earlier rounding errors are what is left.";
            case ACCUMULATION -> "Accumulation: many small rounding errors have added up.";
            case PROPAGATION -> "Propagation: the operands had already lost digits, and here their errors combine.";
            case CONDITION -> "Condition: here " + at.operation() + " magnifies the error of its argument.";
            case NARROWING -> "Narrowing: a " + type() + " cannot hold the digits of this value.";
            case UNDERFLOW ->
                kind == Kind.ILL_CONDITIONED
                        ? "Underflow: the result is too small for a " + type() + "."
                        : "Underflow: an operand was too small for its type; " + operands();
            case OVERFLOW ->
                kind == Kind.NON_FINITE
                        ? "Overflow: the exact result is finite, but too large for a " + type() + "."
                        : "Overflow: an operand was too large for its type; " + operands();
            case DECLARED -> "Declared: the error was given to Shadow.withError.";
            case COMPENSATION ->
                level == Level.ERROR
                        ? "Compensation: this code takes its own rounding errors back, but here that was not enough."
                        : "Compensation: this line belongs to code that takes its own rounding errors back.";
            case MERGED -> "Merged: different numbers were rounded to the same " + type() + "; " + operands();
            case BINARY ->
                "Binary: this constructor spells out the nearest binary number, not the decimal that was meant.";
            case NOISE -> "Noise: the last digits of this decimal are only rounding.";
            case TIE -> "Tie: rounding decided this, but both branches give the same value.";
            case DROPPED ->
                "Dropped: the bits are the same, and one side's error was probably dropped on its way here.";
            case RESIDUAL -> "Residual: it is at a tolerance far wider than its error, where either outcome will do.";
            case ROUNDING -> rounding() + operands();
        };
    }

    private String rounding() {
        if (kind == Kind.NON_FINITE) {
            return "Rounding moved an operand to where there is no result: ";
        }
        return level == Level.NOTE ? "Rounding may decide this: " : "Rounding decided this: ";
    }

    private String operands() {
        if (!at.hasTwoOperands()) {
            return "the exact operand is estimated at " + Numerals.exact(at.a(), at.ea(), at.single()) + ".";
        }
        List<String> both = Numerals.exact(at.a(), at.ea(), at.b(), at.eb(), at.single());
        return both.get(0).equals(both.get(1))
                ? "both exact operands are estimated at " + both.get(0) + "."
                : "the exact operands are estimated at " + both.get(0) + " and " + both.get(1) + ".";
    }

    private String type() {
        return at.single() ? "float" : "double";
    }
}
