package dev.fpe.agent.testing;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A run under the agent, with its result files read as plain JSON, as a user's script would. */
public record Audited(Run run, List<JsonObject> files) {
    public static Audited read(Run run, Path output) {
        List<JsonObject> files = new ArrayList<>();
        try (Stream<Path> paths = Files.isDirectory(output) ? Files.list(output) : Stream.empty()) {
            for (Path path : paths.filter(p -> p.toString().endsWith(".json")).toList()) {
                files.add(JsonParser.parseString(Files.readString(path)).getAsJsonObject());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Audited(run, files);
    }

    public List<JsonObject> findings() {
        return objects("findings");
    }

    public List<JsonObject> skipped() {
        return objects("skipped");
    }

    public List<String> notices() {
        return files.stream()
                .flatMap(file -> file.getAsJsonArray("notices").asList().stream())
                .map(element -> element.getAsString())
                .toList();
    }

    public long auditedMethods() {
        return files.stream()
                .mapToLong(file -> file.get("auditedMethods").getAsLong())
                .sum();
    }

    public List<JsonObject> objects(String field) {
        return files.stream()
                .flatMap(file -> file.getAsJsonArray(field).asList().stream())
                .map(element -> element.getAsJsonObject())
                .toList();
    }

    /** Each finding as {@code File.java:12 ill-conditioned error}. */
    public List<String> briefs() {
        return findings().stream()
                .map(f -> text(f, "file") + ":" + text(f, "line") + " " + text(f, "kind") + " " + text(f, "level"))
                .toList();
    }

    public static String text(JsonObject object, String field) {
        return object.get(field).getAsString();
    }
}
