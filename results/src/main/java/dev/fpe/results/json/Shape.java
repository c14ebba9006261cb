package dev.fpe.results.json;

/** The JSON of one type, spelled once for both writing and reading. It is a class, since a lambda would slow each JVM's exit. */
abstract class Shape<T> {
    private final T defaults;

    /** Takes what a file that has none of the optional fields stands for. */
    Shape(T defaults) {
        this.defaults = defaults;
    }

    /** Passes each part of the value through its field, and builds a value of what comes back. */
    abstract T map(Fields json, T it);

    final T read(Fields json) {
        return map(json, defaults);
    }
}
