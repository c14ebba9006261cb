package dev.fpe.agent.report.text;

import static dev.fpe.agent.report.Phrases.printable;

import dev.fpe.agent.report.Advice;
import dev.fpe.agent.report.Adviser;
import dev.fpe.agent.report.Phrases;
import dev.fpe.agent.report.TestFrames;
import dev.fpe.agent.results.Departure;
import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.review.Group;
import dev.fpe.agent.review.ReviewedFinding;
import dev.fpe.agent.source.Sources;
import java.util.function.Consumer;

/** Prints findings as a compiler would, in a form that editors and build tools turn into links. */
final class FindingPrinter {
    private static final int SOURCE_WIDTH = 200;
    private static final String ECHO_INDENT = "    ";

    private final Sources sources;
    private final Palette palette;
    private final Consumer<String> out;

    FindingPrinter(Sources sources, Palette palette, Consumer<String> out) {
        this.sources = sources;
        this.palette = palette;
        this.out = out;
    }

    void print(Group group) {
        ReviewedFinding lead = group.lead();
        Finding finding = lead.finding();
        heading("", lead);
        detail("in", Phrases.member(finding.location()) + ", " + Phrases.times(finding.count()));
        Evidence evidence = finding.evidence();
        if (evidence != null) {
            detail("worst", evidence.expression());
            detail("value", Phrases.values(evidence.reading()));
            detail("cause", evidence.explanation());
        }
        Location caller = finding.caller();
        if (caller != null) {
            detail("caller", place(caller));
        }
        Departure left = finding.left();
        if (left != null) {
            detail("left at", place(left.location()) + ", " + Phrases.values(left.reading()));
        }
        TestFrames.of(finding).ifPresent(test -> detail("test", Phrases.member(test) + " (" + place(test) + ")"));
        Advice advice = Adviser.on(lead).get(0);
        detail("advice", advice.text());
        Phrases.standing(lead).ifPresent(standing -> detail("baseline", standing));
        if (!group.echoes().isEmpty()) {
            detail("echoes", Phrases.count(group.echoes().size(), "more finding") + " with the same cause");
            group.echoes().forEach(echo -> heading(ECHO_INDENT, echo));
        }
        out.accept("");
    }

    private void heading(String indent, ReviewedFinding reviewed) {
        Finding finding = reviewed.finding();
        out.accept(indent + palette.strong(printable(place(finding.location())) + ":") + " "
                + palette.level(finding.level()) + ": " + palette.strong(printable(Phrases.headline(finding))) + " ["
                + finding.kind().label() + "]");
        if (!reviewed.sourceLine().isBlank()) {
            String gutter = String.format("%10s |", finding.location().line());
            String source = Phrases.clipped(reviewed.sourceLine().strip(), SOURCE_WIDTH);
            out.accept(indent + palette.faint(gutter) + " " + printable(source));
        }
    }

    private void detail(String label, String text) {
        if (!text.isEmpty()) {
            out.accept(palette.faint(String.format("%10s :", label)) + " " + printable(text));
        }
    }

    private String place(Location location) {
        return Phrases.withLine(sources.path(location), location);
    }
}
