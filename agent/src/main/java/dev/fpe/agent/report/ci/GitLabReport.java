package dev.fpe.agent.report.ci;

import com.google.gson.stream.JsonWriter;
import dev.fpe.agent.report.Phrases;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.review.Review;
import dev.fpe.agent.review.ReviewedFinding;
import java.io.IOException;
import java.io.Writer;

/** GitLab's code-quality format, with the findings that are not accepted. */
public final class GitLabReport {
    private final Review review;

    public GitLabReport(Review review) {
        this.review = review;
    }

    public void write(Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent(" ");
        json.beginArray();
        for (ReviewedFinding reviewed : review.open()) {
            Finding finding = reviewed.finding();
            json.beginObject();
            json.name("description").value(Phrases.printable(description(finding)));
            json.name("check_name").value(finding.kind().label());
            json.name("fingerprint").value(reviewed.fingerprint());
            json.name("severity").value(severity(finding.level()));
            json.name("location").beginObject();
            json.name("path").value(review.sources().path(finding.location()));
            json.name("lines")
                    .beginObject()
                    .name("begin")
                    .value(Math.max(1, finding.location().line()));
            json.endObject().endObject().endObject();
        }
        json.endArray();
        out.write('\n');
    }

    /** The format has no related locations, so they go into the text. */
    private String description(Finding finding) {
        Location caller = finding.caller();
        Location lead = finding.echoOf();
        return Phrases.description(finding)
                + (caller == null ? "" : " Called from " + place(caller) + ".")
                + (lead == null ? "" : " An echo of " + place(lead) + ".");
    }

    private String place(Location location) {
        return Phrases.withLine(review.sources().path(location), location);
    }

    private static String severity(Level level) {
        return switch (level) {
            case ERROR -> "major";
            case WARNING -> "minor";
            case NOTE -> "info";
        };
    }
}
