package dev.fpe.agent.session;

import dev.fpe.agent.results.Departure;
import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Reading;
import org.jspecify.annotations.Nullable;

/** The text of a finding in the log. */
final class LogEntries {
    static final String NEXT_LINE = "\n      ";

    private LogEntries() {}

    /** A note gets one line. */
    static String first(Finding finding) {
        if (finding.level() != Level.NOTE) {
            return whole(finding);
        }
        Evidence evidence = finding.evidence();
        return headline(finding) + (evidence == null ? "" : ": " + computation(finding, evidence));
    }

    /** For a finding that has been explained at a lower level. */
    static String rise(Finding finding) {
        return headline(finding) + departure(finding.left());
    }

    static String whole(Finding finding) {
        StringBuilder text = new StringBuilder(headline(finding));
        Evidence evidence = finding.evidence();
        if (evidence != null) {
            text.append(NEXT_LINE).append(computation(finding, evidence));
            text.append(NEXT_LINE).append(evidence.explanation());
        }
        if (finding.caller() != null) {
            text.append(NEXT_LINE).append("called from ").append(finding.caller());
        }
        return text.append(departure(finding.left())).toString();
    }

    static String headline(Finding finding) {
        return finding.level().label() + ": " + finding.kind().label() + " at " + finding.location();
    }

    private static String computation(Finding finding, Evidence evidence) {
        Reading reading = evidence.reading();
        return switch (finding.kind()) {
            case ILL_CONDITIONED -> evidence.expression() + " = " + accuracy(reading);
            case NON_FINITE ->
                evidence.expression() + " = " + reading.value() + ", estimated exact " + reading.estimate();
            case SUSPECT_COMPARISON, SUSPECT_CONVERSION ->
                evidence.expression() + " gave " + reading.value() + ", exact arithmetic "
                        + (finding.level() == Level.NOTE && evidence.cause().equals("rounding")
                                ? "may give "
                                : "gives ")
                        + reading.estimate();
        };
    }

    private static String departure(@Nullable Departure left) {
        return left == null ? "" : NEXT_LINE + "left at " + left.location() + " as " + accuracy(left.reading());
    }

    private static String accuracy(Reading reading) {
        int digits = reading.digits();
        String right = digits == 0 ? "no digit" : digits == 1 ? "1 digit" : digits + " digits";
        return reading.value() + ", estimated exact " + reading.estimate() + " (" + right + " right)";
    }
}
