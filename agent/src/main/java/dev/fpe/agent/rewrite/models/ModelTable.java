package dev.fpe.agent.rewrite.models;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the rows that {@link Models} lists. */
abstract class ModelTable {
    /** The owner of the rows that hold for {@code Math} and all that stands in for it. */
    static final String MATH = "Math";

    private final Map<String, Map<String, Model>> byOwner = new HashMap<>();
    private String[] owners = {};

    final void owners(String names) {
        owners = names.split(" ", -1);
    }

    final void row(String methods, Model model) {
        for (String owner : owners) {
            add(asDouble(owner), asDouble(methods), model);
            add(asFloat(owner), asFloat(methods), model);
        }
    }

    final @Nullable Model find(String owner, String name, String descriptor) {
        Map<String, Model> rows = byOwner.get(owner);
        return rows == null ? null : rows.get(name + parametersOf(descriptor));
    }

    private void add(String owner, String methods, Model model) {
        Map<String, Model> rows = byOwner.get(owner);
        if (rows == null) {
            rows = new HashMap<>();
            byOwner.put(owner, rows);
        }
        for (String method : methods.split(" ", -1)) {
            rows.put(method, model);
        }
    }

    private static String parametersOf(String descriptor) {
        StringBuilder parameters = new StringBuilder();
        int at = 0;
        while (descriptor.charAt(at) != ')') {
            char type = descriptor.charAt(at);
            parameters.append(type);
            at = type == 'L' ? descriptor.indexOf(';', at) + 1 : at + 1;
        }
        return parameters.append(')').toString();
    }

    private static String asDouble(String pattern) {
        return pattern.replace('%', 'D').replace("#", "Double");
    }

    private static String asFloat(String pattern) {
        return pattern.replace('%', 'F').replace("#", "Float");
    }
}
