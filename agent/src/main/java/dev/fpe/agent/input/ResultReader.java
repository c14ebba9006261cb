package dev.fpe.agent.input;

import dev.fpe.agent.results.Departure;
import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.LineProfile;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.results.Reading;
import dev.fpe.agent.results.Results;
import dev.fpe.agent.results.Skipped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads result files. Names and stack frames recur endlessly, so one reader keeps one copy of each. */
public final class ResultReader {
    private final Map<String, String> names = new HashMap<>();
    private final Map<Location, Location> locations = new HashMap<>();

    public Results read(Path file) {
        List<Skipped> skipped = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        List<LineProfile> profile = new ArrayList<>();
        JsonValue rest = new JsonDocument(file, "an fpe result file", Results.FORMAT)
                .onEach("skipped", entry -> skipped.add(skipped(entry)))
                .onEach("notices", entry -> notices.add(entry.text()))
                .onEach("findings", entry -> findings.add(finding(entry)))
                .onEach("profile", entry -> profile.add(lineProfile(entry)))
                .read("findings");
        return new Results(
                rest.get("auditedMethods").wholeNumber(0, Long.MAX_VALUE), skipped, notices, findings, profile);
    }

    private Skipped skipped(JsonValue json) {
        return new Skipped(json.get("class").text(), name(json.get("method")), name(json.get("reason")));
    }

    private LineProfile lineProfile(JsonValue json) {
        return new LineProfile(location(json), json.get("relativeError").magnitude());
    }

    private Finding finding(JsonValue json) {
        JsonValue left = json.get("left");
        JsonValue count = json.get("count");
        return new Finding(
                json.get("kind").kind(),
                json.get("level").level(),
                location(json),
                count.isPresent() ? count.wholeNumber(0, Long.MAX_VALUE) : 1,
                json.get("operation").isPresent() || json.get("value").isPresent() ? evidence(json) : null,
                left.isPresent() ? new Departure(location(left), reading(left)) : null,
                optionalLocation(json.get("caller")),
                optionalLocation(json.get("echoOf")));
    }

    private Evidence evidence(JsonValue json) {
        return new Evidence(
                name(json.get("operation")),
                name(json.get("type")),
                json.get("expression").textOrEmpty(),
                reading(json),
                name(json.get("cause")),
                json.get("explanation").textOrEmpty(),
                name(json.get("thread")),
                json.get("stack").list().stream().map(this::location).toList());
    }

    private static Reading reading(JsonValue json) {
        return new Reading(
                json.get("value").textOrEmpty(), json.get("estimate").textOrEmpty(), orZero(json.get("digits")));
    }

    private @Nullable Location optionalLocation(JsonValue json) {
        return json.isPresent() ? location(json) : null;
    }

    private Location location(JsonValue json) {
        Location location = new Location(
                shared(json.get("class").text()),
                name(json.get("method")),
                name(json.get("file")),
                orZero(json.get("line")));
        return locations.computeIfAbsent(location, first -> first);
    }

    /** Stack traces give -1 and -2 for lines that they do not know. */
    private static int orZero(JsonValue json) {
        return json.isPresent() ? (int) Math.max(0, json.wholeNumber(-2, Integer.MAX_VALUE)) : 0;
    }

    private String name(JsonValue json) {
        return shared(json.textOrEmpty());
    }

    private String shared(String text) {
        return names.computeIfAbsent(text, first -> first);
    }
}
