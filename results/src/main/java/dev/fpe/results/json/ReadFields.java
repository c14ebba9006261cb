package dev.fpe.results.json;

import dev.fpe.terms.Term;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of an object in a file.
 *
 * @param copies the one copy of each value that recurs
 */
record ReadFields(JsonValue json, Map<Object, Object> copies) implements Fields {
    @Override
    public String requiredText(String name, String value) {
        return json.get(name).text();
    }

    @Override
    public String text(String name, String value) {
        return has(name) ? json.get(name).text() : value;
    }

    @Override
    public Map<String, String> texts(String name, Map<String, String> values) {
        Map<String, String> texts = new LinkedHashMap<>();
        json.get(name)
                .names()
                .forEach(key -> texts.put(key, json.get(name).get(key).text()));
        return texts;
    }

    @Override
    public long whole(String name, long value, long least, long most) {
        return has(name) ? json.get(name).wholeNumber(least, most) : value;
    }

    @Override
    public double magnitude(String name, double value) {
        return has(name) ? json.get(name).magnitude() : value;
    }

    @Override
    public <T extends Enum<T> & Term> T requiredTerm(String name, T value) {
        return json.get(name).term(value.getDeclaringClass());
    }

    @Override
    public <T extends Enum<T> & Term> T term(String name, T value) {
        return json.get(name).knownTerm(value.getDeclaringClass()).orElse(value);
    }

    @Override
    public <T> @Nullable T object(String name, @Nullable T value, Shape<T> shape) {
        return has(name) ? shape.read(new ReadFields(json.get(name), copies)) : value;
    }

    @Override
    public <T> List<T> list(String name, List<T> values, Shape<T> shape) {
        return json.get(name).list().stream()
                .map(entry -> shape.read(new ReadFields(entry, copies)))
                .toList();
    }

    @Override
    public <T> @Nullable T inline(@Nullable T value, Shape<T> shape, String... names) {
        return Arrays.stream(names).anyMatch(this::has) ? shape.read(this) : value;
    }

    @Override
    @SuppressWarnings("unchecked") // Equal values are of one type.
    public <T> T shared(T value) {
        return (T) copies.computeIfAbsent(value, first -> first);
    }

    private boolean has(String name) {
        return json.get(name).isPresent();
    }
}
