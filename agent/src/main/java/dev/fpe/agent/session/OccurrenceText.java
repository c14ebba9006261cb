package dev.fpe.agent.session;

import dev.fpe.internal.findings.Occurrence;
import dev.fpe.results.CauseWording;
import dev.fpe.results.Reading;
import dev.fpe.terms.Kind;
import dev.fpe.terms.Level;
import java.util.List;

/** Spells the numbers of one occurrence. */
final class OccurrenceText {
    private final Kind kind;
    private final Level level;
    private final Occurrence at;

    OccurrenceText(Kind kind, Level level, Occurrence at) {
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
        return new CauseWording(kind, level, at.cause(), at.operation(), type(), operands()).sentence();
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

    String type() {
        return at.single() ? "float" : "double";
    }
}
