package dev.fpe.internal.findings;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The program's listeners. {@code dev.fpe.Shadow} of any release calls {@code add} and {@code remove} by name. */
public final class Listeners {
    private static final List<Consumer<Map<String, Object>>> ALL = new CopyOnWriteArrayList<>();

    private Listeners() {}

    public static void add(Consumer<Map<String, Object>> listener) {
        ALL.add(listener);
    }

    public static void remove(Consumer<Map<String, Object>> listener) {
        ALL.remove(listener);
    }

    public static List<Consumer<Map<String, Object>>> all() {
        return ALL;
    }
}
