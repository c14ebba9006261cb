package dev.fpe.results.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.fpe.results.io.BadInputException;
import dev.fpe.terms.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A part of a JSON file that knows where it stands, and so can say what is wrong with it. Null counts as absent. */
public final class JsonValue {
    private static final int QUOTED_LENGTH = 40;

    private final Path file;
    private final String path;
    private final JsonElement element;

    JsonValue(Path file, String path, JsonElement element) {
        this.file = file;
        this.path = path;
        this.element = element;
    }

    public boolean isPresent() {
        return !element.isJsonNull();
    }

    public JsonValue get(String name) {
        if (!element.isJsonObject()) {
            throw expected("an object");
        }
        JsonElement child = element.getAsJsonObject().get(name);
        return new JsonValue(
                file, path.isEmpty() ? name : path + "." + name, child == null ? JsonNull.INSTANCE : child);
    }

    /** Empty when absent. */
    public List<JsonValue> list() {
        List<JsonValue> entries = new ArrayList<>();
        if (element.isJsonArray()) {
            for (JsonElement entry : element.getAsJsonArray()) {
                entries.add(new JsonValue(file, path + "[" + entries.size() + "]", entry));
            }
        } else if (isPresent()) {
            throw expected("a list");
        }
        return entries;
    }

    /** Of an object's fields; none when absent. */
    Set<String> names() {
        if (isPresent() && !element.isJsonObject()) {
            throw expected("an object");
        }
        return isPresent() ? element.getAsJsonObject().keySet() : Set.of();
    }

    public String text() {
        if (!element.isJsonPrimitive()) {
            throw expected("text");
        }
        return element.getAsString();
    }

    public String textOrEmpty() {
        return isPresent() ? text() : "";
    }

    public long wholeNumber(long least, long most) {
        String expectation = "a whole number from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most);
        try {
            long number = element.isJsonPrimitive() ? element.getAsBigDecimal().longValueExact() : least - 1;
            if (number < least || number > most) {
                throw expected(expectation);
            }
            return number;
        } catch (NumberFormatException | ArithmeticException e) {
            throw expected(expectation);
        }
    }

    /** A number that is not negative. Infinity becomes the largest finite number, which JSON can hold. */
    public double magnitude() {
        try {
            double number = element.isJsonPrimitive() ? element.getAsDouble() : Double.NaN;
            if (number >= 0) {
                return Math.min(number, Double.MAX_VALUE);
            }
        } catch (NumberFormatException e) {
            throw expected("a number");
        }
        throw expected("a number from 0 up");
    }

    public <T extends Enum<T> & Term> T term(Class<T> type) {
        return knownTerm(type)
                .orElseThrow(() -> expected("one of "
                        + Arrays.stream(type.getEnumConstants())
                                .map(Term::label)
                                .collect(Collectors.joining(", "))));
    }

    <T extends Enum<T> & Term> Optional<T> knownTerm(Class<T> type) {
        String word = element.isJsonPrimitive() ? text().strip() : "";
        return Arrays.stream(type.getEnumConstants())
                .filter(term -> term.label().equalsIgnoreCase(word))
                .findFirst();
    }

    private BadInputException expected(String what) {
        if (!isPresent()) {
            return new BadInputException(file, path + " is missing");
        }
        String found = element.toString();
        String shown = found.length() > QUOTED_LENGTH ? found.substring(0, QUOTED_LENGTH) + "..." : found;
        return new BadInputException(file, path + " must be " + what + ", but is " + shown);
    }
}
