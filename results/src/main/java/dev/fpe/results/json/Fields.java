package dev.fpe.results.json;

import dev.fpe.terms.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object, as it is written or read. A writer writes the value that it is given and returns it. A reader
 * returns what the file holds, and the given value where the file lacks an optional field.
 */
interface Fields {
    String requiredText(String name, String value);

    String text(String name, String value);

    /** An object of texts, in their order. */
    Map<String, String> texts(String name, Map<String, String> values);

    long whole(String name, long value, long least, long most);

    /** A number from 0 up. */
    double magnitude(String name, double value);

    <T extends Enum<T> & Term> T requiredTerm(String name, T value);

    /** A word that this release does not know counts as missing. */
    <T extends Enum<T> & Term> T term(String name, T value);

    <T> @Nullable T object(String name, @Nullable T value, Shape<T> shape);

    <T> List<T> list(String name, List<T> values, Shape<T> shape);

    /** An optional value whose fields lie among these. It is there if any of the named fields is. */
    <T> @Nullable T inline(@Nullable T value, Shape<T> shape, String... names);

    /** Lets a reader keep one copy of a value that recurs. */
    <T> T shared(T value);
}
