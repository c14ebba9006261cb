package dev.fpe.agent.report;

import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.results.Reading;
import dev.fpe.agent.review.ReviewedFinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The wording that all reports share, as plain text. */
public final class Phrases {
    /** Controls could drive a terminal or start a line, and the others could reorder what the reader sees. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]");

    private Phrases() {}

    /** What happened, in a few words that start with a small letter. */
    public static String headline(Finding finding) {
        Evidence evidence = finding.evidence();
        return switch (finding.kind()) {
            case ILL_CONDITIONED ->
                evidence == null
                        ? "a value loses its digits"
                        : culprit(evidence) + " leaves "
                                + correctDigits(evidence.reading().digits());
            case NON_FINITE ->
                "the result is "
                        + (evidence == null
                                ? "NaN or infinite"
                                : evidence.reading().value()) + " where the exact one is finite";
            case SUSPECT_COMPARISON -> "rounding " + decides(finding) + " this comparison";
            case SUSPECT_CONVERSION -> "rounding " + decides(finding) + " this conversion";
        };
    }

    /** The headline, the values and the cause, as whole sentences. */
    public static String description(Finding finding) {
        String headline = capitalized(headline(finding)) + ".";
        Evidence evidence = finding.evidence();
        if (evidence == null) {
            return headline;
        }
        return (headline + " " + capitalized(values(evidence.reading())) + ". " + sentence(evidence.explanation()))
                .strip();
    }

    public static String values(Reading reading) {
        return "computed " + reading.value() + ", estimated " + reading.estimate();
    }

    public static String correctDigits(int digits) {
        return digits == 0 ? "no correct digit" : count(digits, "correct digit");
    }

    /** Why a finding is accepted or, if that might surprise, why not. */
    public static Optional<String> standing(ReviewedFinding reviewed) {
        String reason = reviewed.ignoreReason();
        if (reason != null) {
            return Optional.of("accepted by a comment" + (reason.isEmpty() ? "" : ": " + reason));
        }
        return switch (reviewed.standing()) {
            case NEW -> Optional.empty();
            case ACCEPTED -> Optional.of("accepted by the baseline");
            case WORSE -> Optional.of("the baseline accepts this finding only at a lower level");
            case ONE_TOO_MANY -> Optional.of("this method has more findings like this one than the baseline accepts");
        };
    }

    /** Such as "2 errors, 1 note". */
    public static String tally(List<ReviewedFinding> findings) {
        List<String> parts = new ArrayList<>();
        for (Level level : List.of(Level.ERROR, Level.WARNING, Level.NOTE)) {
            long number = findings.stream()
                    .filter(each -> each.finding().level() == level)
                    .count();
            if (number > 0) {
                parts.add(count(number, level.label()));
            }
        }
        return parts.isEmpty() ? "no findings" : String.join(", ", parts);
    }

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String times(long count) {
        return count == 1 ? "once" : count(count, "time");
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as "Polygon.area". */
    public static String member(Location location) {
        String className = location.className();
        return Stream.of(className.substring(className.lastIndexOf('.') + 1), location.method())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("."));
    }

    public static String withLine(String path, Location location) {
        return location.line() > 0 ? path + ":" + location.line() : path;
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String sentence(String text) {
        return text.isEmpty() || text.endsWith(".") ? capitalized(text) : capitalized(text) + ".";
    }

    /** Makes foreign text safe to show on one line. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text.replace('\t', ' ')).replaceAll("?");
    }

    public static String clipped(String text, int length) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, length)) + "...";
    }

    private static String decides(Finding finding) {
        return finding.level() == Level.NOTE ? "may decide" : "decides";
    }

    private static String culprit(Evidence evidence) {
        return switch (evidence.cause()) {
            case "cancellation", "narrowing", "underflow", "overflow" -> evidence.cause();
            case "accumulation" -> "accumulated rounding";
            case "condition" -> "the condition of " + evidence.operation();
            case "propagation" -> "the error of the operands";
            case "declared" -> "a declared error";
            default -> "rounding";
        };
    }
}
