package dev.fpe.results.json;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.fpe.results.io.BadInputException;
import dev.fpe.results.io.InputFiles;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of our JSON files: an object with a {@code format} number and some long lists. Lists are streamed an entry
 * at a time, so a file may be larger than the heap.
 */
public final class JsonDocument {
    static final String FORMAT = "format";

    private static final int SIZE_LIMIT_IN_MEBIBYTES = 1024;
    private static final int NESTING_LIMIT = 32;
    private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");
    private static final TypeAdapter<JsonElement> TREES = new Gson().getAdapter(JsonElement.class);

    private final Path file;
    private final String description;
    private final int newestFormat;
    private final Map<String, Consumer<JsonValue>> lists = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final JsonObject otherFields = new JsonObject();
    private Strictness strictness = Strictness.STRICT;

    /** Held back until the end: if the file turns out to be foreign or newer, that is the better thing to say. */
    private @Nullable BadInputException firstBadEntry;

    /** The description is what the file should be, such as "an fpe baseline". */
    public JsonDocument(Path file, String description, int newestFormat) {
        this.file = file;
        this.description = description;
        this.newestFormat = newestFormat;
    }

    /** Allows comments, and the comma that is left over when a list's last line is deleted. */
    public JsonDocument editedByHand() {
        strictness = Strictness.LENIENT;
        return this;
    }

    public JsonDocument onEach(String list, Consumer<JsonValue> action) {
        lists.put(list, action);
        return this;
    }

    /** Passes the entries of the lists to their actions, and returns the other fields. */
    public JsonValue read(String requiredList) {
        try (EntryLimitReader text = new EntryLimitReader(InputFiles.open(file, SIZE_LIMIT_IN_MEBIBYTES))) {
            parse(text);
        } catch (IOException e) {
            throw BadInputException.cannotRead(file, e);
        }
        for (String required : new String[] {FORMAT, requiredList}) {
            if (!names.contains(required)) {
                throw foreign("it has no \"" + required + "\"");
            }
        }
        if (firstBadEntry != null) {
            throw firstBadEntry;
        }
        return new JsonValue(file, "", otherFields);
    }

    private void parse(EntryLimitReader text) throws IOException {
        JsonReader json = new JsonReader(text);
        json.setStrictness(strictness);
        json.setNestingLimit(NESTING_LIMIT);
        requireObject(json);
        try {
            json.beginObject();
            while (json.hasNext()) {
                field(json, text);
            }
            json.endObject();
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new MalformedJsonException("text after the end");
            }
        } catch (IOException e) {
            throw explain(e, json, text);
        }
    }

    private void requireObject(JsonReader json) {
        try {
            if (json.peek() == JsonToken.BEGIN_OBJECT) {
                return;
            }
        } catch (EOFException e) {
            throw new BadInputException(file, "is empty");
        } catch (IOException e) {
            throw foreign("it is not JSON");
        }
        throw foreign("it is not a JSON object");
    }

    private void field(JsonReader json, EntryLimitReader text) throws IOException {
        text.startEntry();
        String name = json.nextName();
        if (!names.add(name)) {
            throw new BadInputException(file, "has \"" + name + "\" twice");
        }
        Consumer<JsonValue> action = lists.get(name);
        if (json.peek() == JsonToken.BEGIN_ARRAY && !name.equals(FORMAT)) {
            json.beginArray();
            for (int index = 0; json.hasNext(); index++) {
                text.startEntry();
                JsonValue entry = new JsonValue(file, name + "[" + index + "]", TREES.read(json));
                // A lenient reader gives null for a spare comma.
                if (entry.isPresent() || strictness == Strictness.STRICT) {
                    accept(action, entry);
                }
            }
            json.endArray();
            return;
        }
        JsonElement element = TREES.read(json);
        JsonValue value = new JsonValue(file, name, element);
        if (name.equals(FORMAT)) {
            requireKnownFormat(value);
        } else if (action != null) {
            accept(JsonValue::list, value);
        } else if (element.isJsonPrimitive()) {
            otherFields.add(name, element);
        }
    }

    private void accept(@Nullable Consumer<JsonValue> action, JsonValue entry) {
        if (action != null && firstBadEntry == null) {
            try {
                action.accept(entry);
            } catch (BadInputException e) {
                firstBadEntry = e;
            }
        }
    }

    private void requireKnownFormat(JsonValue value) {
        long format;
        try {
            format = value.wholeNumber(1, Long.MAX_VALUE);
        } catch (BadInputException e) {
            throw foreign("its \"format\" is not a version number");
        }
        if (format > newestFormat) {
            throw new BadInputException(
                    file, "has format " + format + ", but this fpe reads up to " + newestFormat + "; use a newer fpe");
        }
    }

    private BadInputException explain(IOException cause, JsonReader json, EntryLimitReader text) {
        Matcher position = POSITION.matcher(json.toString());
        String where = position.find() ? " at " + position.group() : "";
        if (text.exceeded()) {
            return new BadInputException(
                    file, "has an entry longer than the limit of " + EntryLimitReader.LIMIT + " characters" + where);
        }
        if (cause instanceof EOFException || text.ended()) {
            return new BadInputException(file, "is truncated: it ends in mid-JSON" + where);
        }
        if (String.valueOf(cause.getMessage()).startsWith("Nesting limit")) {
            return new BadInputException(file, "has nesting deeper than the limit of " + NESTING_LIMIT + where);
        }
        return cause instanceof MalformedJsonException
                ? new BadInputException(
                        file, "is not valid JSON" + where + "; look there for a stray comma or a merge conflict")
                : BadInputException.cannotRead(file, cause);
    }

    private BadInputException foreign(String why) {
        return new BadInputException(file, "is not " + description + ": " + why);
    }
}
