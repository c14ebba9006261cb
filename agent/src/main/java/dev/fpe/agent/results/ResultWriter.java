package dev.fpe.agent.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes results as the JSON that docs/formats.md describes. */
public final class ResultWriter {
    public static final String MERGED_IN_PLACE = "mergedInPlace";

    private final JsonWriter json;

    private ResultWriter(Writer out) {
        json = new JsonWriter(out);
        json.setIndent(" ");
    }

    public static void write(Results results, Writer out) throws IOException {
        write(results, false, out);
    }

    public static void write(Results results, boolean mergedInPlace, Writer out) throws IOException {
        new ResultWriter(out).results(results, mergedInPlace);
        out.write('\n');
        out.flush();
    }

    private void results(Results results, boolean mergedInPlace) throws IOException {
        json.beginObject();
        json.name("format").value(Results.FORMAT);
        if (mergedInPlace) {
            json.name(MERGED_IN_PLACE).value(true);
        }
        json.name("auditedMethods").value(results.auditedMethods());
        json.name("skipped").beginArray();
        for (Skipped skipped : results.skipped()) {
            json.beginObject();
            json.name("class").value(skipped.className());
            json.name("method").value(skipped.method());
            json.name("reason").value(skipped.reason());
            json.endObject();
        }
        json.endArray().name("notices").beginArray();
        for (String notice : results.notices()) {
            json.value(notice);
        }
        json.endArray().name("findings").beginArray();
        for (Finding finding : results.findings()) {
            finding(finding);
        }
        json.endArray().name("profile").beginArray();
        for (LineProfile line : results.profile()) {
            json.beginObject();
            locationFields(line.location());
            json.name("relativeError").value(line.relativeError());
            json.endObject();
        }
        json.endArray().endObject();
    }

    private void finding(Finding finding) throws IOException {
        json.beginObject();
        json.name("kind").value(finding.kind().label());
        json.name("level").value(finding.level().label());
        locationFields(finding.location());
        json.name("count").value(finding.count());
        Evidence evidence = finding.evidence();
        if (evidence != null) {
            evidenceFields(evidence);
        }
        Departure left = finding.left();
        if (left != null) {
            json.name("left").beginObject();
            locationFields(left.location());
            readingFields(left.reading());
            json.endObject();
        }
        optionalLocation("caller", finding.caller());
        optionalLocation("echoOf", finding.echoOf());
        json.endObject();
    }

    private void evidenceFields(Evidence evidence) throws IOException {
        json.name("operation").value(evidence.operation());
        json.name("type").value(evidence.type());
        json.name("expression").value(evidence.expression());
        readingFields(evidence.reading());
        json.name("cause").value(evidence.cause());
        json.name("explanation").value(evidence.explanation());
        json.name("thread").value(evidence.thread());
        json.name("stack").beginArray();
        for (Location frame : evidence.stack()) {
            location(frame);
        }
        json.endArray();
    }

    private void readingFields(Reading reading) throws IOException {
        json.name("value").value(reading.value());
        json.name("estimate").value(reading.estimate());
        json.name("digits").value(reading.digits());
    }

    private void optionalLocation(String name, @Nullable Location location) throws IOException {
        if (location != null) {
            json.name(name);
            location(location);
        }
    }

    private void location(Location location) throws IOException {
        json.beginObject();
        locationFields(location);
        json.endObject();
    }

    private void locationFields(Location location) throws IOException {
        json.name("class").value(location.className());
        json.name("method").value(location.method());
        json.name("file").value(location.file());
        json.name("line").value(location.line());
    }
}
