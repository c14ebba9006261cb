package dev.fpe.results.json;

import com.google.gson.stream.JsonWriter;
import dev.fpe.terms.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fields on their way into a file. A failure to write is an {@link UncheckedIOException}. */
record WrittenFields(JsonWriter json) implements Fields {
    @Override
    public String requiredText(String name, String value) {
        return text(name, value);
    }

    @Override
    public String text(String name, String value) {
        try {
            json.name(name).value(value);
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Map<String, String> texts(String name, Map<String, String> values) {
        try {
            json.name(name).beginObject();
            for (Map.Entry<String, String> entry : values.entrySet()) {
                text(entry.getKey(), entry.getValue());
            }
            json.endObject();
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long whole(String name, long value, long least, long most) {
        number(name, value);
        return value;
    }

    @Override
    public double magnitude(String name, double value) {
        number(name, value);
        return value;
    }

    @Override
    public <T extends Enum<T> & Term> T requiredTerm(String name, T value) {
        return term(name, value);
    }

    @Override
    public <T extends Enum<T> & Term> T term(String name, T value) {
        text(name, value.label());
        return value;
    }

    @Override
    public <T> @Nullable T object(String name, @Nullable T value, Shape<T> shape) {
        try {
            if (value != null) {
                json.name(name);
                write(value, shape);
            }
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public <T> List<T> list(String name, List<T> values, Shape<T> shape) {
        try {
            json.name(name).beginArray();
            for (T value : values) {
                write(value, shape);
            }
            json.endArray();
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public <T> @Nullable T inline(@Nullable T value, Shape<T> shape, String... names) {
        return value == null ? null : shape.map(this, value);
    }

    @Override
    public <T> T shared(T value) {
        return value;
    }

    <T> void write(T value, Shape<T> shape) {
        try {
            json.beginObject();
            shape.map(this, value);
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void number(String name, Number value) {
        try {
            json.name(name).value(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
