package dev.fpe.agent.session;

import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.results.Results;
import dev.fpe.agent.results.Skipped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The few lines at exit: the findings most worth fixing, and all that limited the audit. */
final class Summary {
    private static final int MOST_FINDINGS = 10;
    private static final int MOST_OTHERS = 10;

    private final Results results;
    private final StringBuilder text = new StringBuilder();

    private Summary(Results results) {
        this.results = results;
    }

    /** The findings must be ranked. */
    static String of(Results results, @Nullable Path file) {
        Summary summary = new Summary(results);
        summary.totals();
        summary.findings();
        summary.limits();
        if (file != null) {
            Path here = Path.of("").toAbsolutePath();
            summary.line("results: " + (file.startsWith(here) ? here.relativize(file) : file));
        }
        return summary.text.toString();
    }

    private void totals() {
        List<String> counts = new ArrayList<>();
        for (Level level : List.of(Level.ERROR, Level.WARNING, Level.NOTE)) {
            int count = 0;
            for (Finding finding : results.findings()) {
                count += finding.level() == level ? 1 : 0;
            }
            if (count > 0) {
                counts.add(counted(count, level.label()));
            }
        }
        text.append("summary: ").append(counts.isEmpty() ? "no findings" : String.join(", ", counts));
        text.append(" in ").append(counted(results.auditedMethods(), "audited method"));
    }

    private void findings() {
        int shown = 0;
        int more = 0;
        for (Finding finding : results.findings()) {
            if (finding.level() == Level.NOTE || finding.echoOf() != null) {
                continue;
            }
            if (shown < MOST_FINDINGS) {
                line(++shown + ". " + LogEntries.headline(finding) + details(finding));
            } else {
                more++;
            }
        }
        if (more > 0) {
            line("and " + more + " more");
        }
    }

    private String details(Finding lead) {
        Evidence evidence = lead.evidence();
        String details = evidence == null || evidence.cause().equals("rounding") ? "" : ", " + evidence.cause();
        details += lead.count() > 1 ? ", " + lead.count() + " times" : "";
        int echoes = 0;
        for (Finding other : results.findings()) {
            Location echoOf = other.echoOf();
            echoes += echoOf != null && echoOf.compareTo(lead.location()) == 0 ? 1 : 0;
        }
        details += echoes == 0 ? "" : ", " + echoes + (echoes == 1 ? " echo" : " echoes");
        return lead.caller() == null ? details : details + ", called from " + lead.caller();
    }

    private void limits() {
        List<String> skipped = new ArrayList<>();
        for (Skipped entry : results.skipped()) {
            String method = entry.method().equals("*") ? "" : "." + entry.method();
            skipped.add("skipped " + entry.className() + method + ": " + entry.reason());
        }
        some(skipped, "skipped");
        some(results.notices(), "notices");
    }

    private void some(List<String> lines, String field) {
        for (String line : lines.subList(0, Math.min(lines.size(), MOST_OTHERS))) {
            line(line);
        }
        if (lines.size() > MOST_OTHERS) {
            line("and " + (lines.size() - MOST_OTHERS) + " more under \"" + field + "\" in the result file");
        }
    }

    private void line(String line) {
        text.append(LogEntries.NEXT_LINE).append(line);
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
