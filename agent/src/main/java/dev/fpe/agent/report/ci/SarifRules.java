package dev.fpe.agent.report.ci;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.fpe.agent.report.Advice;
import dev.fpe.agent.results.Kind;
import dev.fpe.agent.results.Level;
import java.util.List;

/** One SARIF rule for each kind of finding, in the order of {@link Kind}. */
final class SarifRules {
    private record Rule(String name, Level level, String summary, String description, List<Advice> cures) {}

    private SarifRules() {}

    static JsonArray all() {
        JsonArray rules = new JsonArray();
        for (Kind kind : Kind.values()) {
            rules.add(descriptor(kind.label(), ruleFor(kind)));
        }
        return rules;
    }

    private static Rule ruleFor(Kind kind) {
        return switch (kind) {
            case ILL_CONDITIONED ->
                new Rule(
                        "IllConditionedOperation",
                        Level.WARNING,
                        "A floating-point value lost its digits",
                        "While the program ran, the estimated relative error of a value passed the threshold at this line."
                                + " It is an error if the value then left the audited code or decided a branch.",
                        List.of(
                                Advice.REARRANGE,
                                Advice.SHIFT_ORIGIN,
                                Advice.FMA,
                                Advice.LOG1P,
                                Advice.EXPM1,
                                Advice.COMPENSATED_SUM));
            case NON_FINITE ->
                new Rule(
                        "NonFiniteResult",
                        Level.ERROR,
                        "Rounding or overflow made a NaN or an infinity",
                        "While the program ran, this operation gave a NaN or an infinity, although the same steps on real"
                                + " numbers have a finite result. It is an error if the value then left the audited code or"
                                + " decided a branch.",
                        List.of(Advice.CLAMP, Advice.HYPOT, Advice.RESCALE));
            case SUSPECT_COMPARISON ->
                new Rule(
                        "SuspectComparison",
                        Level.WARNING,
                        "Rounding decided a comparison",
                        "While the program ran, this comparison took a branch that it might not have taken without the"
                                + " rounding errors of its operands.",
                        List.of(Advice.TOLERANCE, Advice.COMPARE_AS_LONG));
            case SUSPECT_CONVERSION ->
                new Rule(
                        "SuspectConversion",
                        Level.WARNING,
                        "Rounding decided a conversion to a whole number or a decimal",
                        "While the program ran, a cast, a rounding, a BigDecimal or a format gave a number that it might not"
                                + " have given without the rounding error of its argument.",
                        List.of(
                                Advice.WHOLE_UNITS,
                                Advice.ROUND_IN_DECIMAL,
                                Advice.DECIMAL_FROM_TEXT,
                                Advice.STAY_WHOLE));
        };
    }

    private static JsonObject descriptor(String id, Rule rule) {
        JsonObject json = new JsonObject();
        json.addProperty("id", id);
        json.addProperty("name", rule.name());
        json.add("shortDescription", Sarif.object("text", rule.summary()));
        json.add("fullDescription", Sarif.object("text", rule.description()));
        json.add("help", help(rule));
        json.add("defaultConfiguration", Sarif.object("level", rule.level().label()));
        JsonObject properties = Sarif.object("tags", Sarif.array("correctness", "floating-point"));
        properties.addProperty("precision", "high");
        properties.addProperty("problem.severity", rule.level().label());
        json.add("properties", properties);
        return json;
    }

    private static JsonObject help(Rule rule) {
        StringBuilder text = new StringBuilder(rule.description());
        StringBuilder markdown = new StringBuilder(rule.description()).append("\n\n## Cures");
        for (Advice cure : rule.cures()) {
            text.append("\n\n").append(cure.text());
            markdown.append("\n\n").append(cure.text());
            if (!cure.example().isEmpty()) {
                markdown.append("\n\n```java\n").append(cure.example()).append("\n```");
            }
        }
        JsonObject help = Sarif.object("text", text + "\n\nTo accept the line, end it with: // fpe:ignore reason");
        help.addProperty("markdown", markdown + "\n\nTo accept the line, end it with `// fpe:ignore reason`.");
        return help;
    }
}
