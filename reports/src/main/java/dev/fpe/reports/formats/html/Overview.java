package dev.fpe.reports.formats.html;

import dev.fpe.reports.baseline.BaselineEntry;
import dev.fpe.reports.formats.Caveats;
import dev.fpe.reports.formats.Phrases;
import dev.fpe.reports.formats.text.Palette;
import dev.fpe.reports.formats.text.TextReport;
import dev.fpe.reports.review.Group;
import dev.fpe.reports.review.Review;
import dev.fpe.reports.review.ReviewedFinding;
import dev.fpe.results.Skipped;
import dev.fpe.results.Words;
import dev.fpe.terms.Kind;
import dev.fpe.terms.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entry page, as its template asks for it. */
final class Overview {
    record Filter(String value, String total) {}

    record Row(int rank, boolean hidden, FindingView finding) {}

    record FileRow(
            String target,
            String path,
            String tally,
            @Nullable Accuracy accuracy) {}

    /** The script reveals further rows on request; laying out many thousands at once would stall a browser. */
    private static final int ROWS_AT_FIRST = 200;

    private final Review review;
    private final Pages pages;
    private final List<Group> groups;

    Overview(Review review, Pages pages, List<Group> groups) {
        this.review = review;
        this.pages = pages;
        this.groups = groups;
    }

    String summary() {
        return Words.capitalized(new TextReport(review, Palette.PLAIN).summary().replace("; ", " · "));
    }

    List<String> caveats() {
        return Caveats.of(review);
    }

    boolean hasFindings() {
        return !groups.isEmpty();
    }

    int rowsAtFirst() {
        return ROWS_AT_FIRST;
    }

    List<Filter> levels() {
        return Stream.of(Level.ERROR, Level.WARNING, Level.NOTE)
                .map(level -> filter(
                        level.label(),
                        each -> !each.isAccepted() && each.finding().level() == level))
                .toList();
    }

    List<Filter> kinds() {
        return Arrays.stream(Kind.values())
                .map(kind -> filter(
                        kind.label(),
                        each -> !each.isAccepted() && each.finding().kind() == kind))
                .toList();
    }

    String acceptedTotal() {
        long total =
                review.findings().stream().filter(ReviewedFinding::isAccepted).count();
        return total == 0 ? "" : Words.number(total);
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Group group : groups) {
            boolean hidden = rows.size() >= ROWS_AT_FIRST || group.lead().isAccepted();
            rows.add(new Row(rows.size() + 1, hidden, new FindingView(group, pages)));
        }
        return rows;
    }

    boolean profiled() {
        return !review.results().profile().isEmpty();
    }

    boolean hasFiles() {
        return hasFindings() || profiled();
    }

    /** Those with the most findings first, then the least accurate. */
    List<FileRow> files() {
        return pages.all().stream()
                .filter(page ->
                        !page.findings().isEmpty() || !page.worstErrors().isEmpty())
                .sorted(Comparator.comparingInt((Page page) -> -open(page).size())
                        .thenComparingDouble(page -> -worstError(page)))
                .map(page -> new FileRow(
                        page.fileName(),
                        page.path(),
                        Phrases.tally(open(page)),
                        page.worstErrors().isEmpty() ? null : Accuracy.of(worstError(page))))
                .toList();
    }

    boolean hasSkipped() {
        return !skipped().isEmpty();
    }

    List<Skipped> skipped() {
        return review.results().skipped();
    }

    boolean hasObsolete() {
        return !obsolete().isEmpty();
    }

    List<BaselineEntry> obsolete() {
        return review.obsolete();
    }

    private Filter filter(String value, Predicate<ReviewedFinding> applies) {
        return new Filter(
                value, Words.number(review.findings().stream().filter(applies).count()));
    }

    private static List<ReviewedFinding> open(Page page) {
        return page.findings().stream().filter(finding -> !finding.isAccepted()).toList();
    }

    private static double worstError(Page page) {
        return page.worstErrors().isEmpty()
                ? 0
                : Collections.max(page.worstErrors().values());
    }
}
