package dev.fpe.agent.options;

import dev.fpe.results.io.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys and values of one source of options, as text. */
final class Entries {
    private static final List<String> KEYS = List.of(
            "packages",
            "excludes",
            "standins",
            "tests",
            "guessed",
            "notes",
            "rthd",
            "eps",
            "action",
            "literals",
            "profile",
            "explain",
            "portable",
            "output",
            "log",
            "config");
    private static final List<String> LISTS = List.of("packages", "excludes", "standins");

    private final Map<String, String> values = new HashMap<>();

    /** Reads {@code key=value,key=value}, where a list may itself hold commas. */
    static Entries ofArgument(String argument) throws OptionException {
        Entries entries = new Entries();
        String key = "";
        for (String part : unquoted(argument).split(",", -1)) {
            int equals = part.indexOf('=');
            if (equals >= 0) {
                key = entries.put(part.substring(0, equals), part.substring(equals + 1), "");
            } else if (!trimmed(part).isEmpty()) {
                entries.continueValue(key, trimmed(part));
            }
        }
        return entries;
    }

    static boolean isList(String key) {
        return LISTS.contains(normalized(key));
    }

    /** Also drops the no-break spaces that come with text pasted from a web page. */
    static String trimmed(String text) {
        return text.replace('\u00a0', ' ').strip();
    }

    /**
     * Returns the key as it is kept.
     *
     * @param place where the entry stands, for a message
     */
    String put(String typedKey, String typedValue, String place) throws OptionException {
        String key = normalized(typedKey);
        if (!KEYS.contains(key)) {
            throw new OptionException("unknown option '" + trimmed(typedKey) + "'" + place + "; did you mean '"
                    + Spelling.nearest(key, KEYS) + "'?");
        }
        String value = unquoted(typedValue);
        String earlier = values.get(key);
        values.put(key, earlier != null && isList(key) ? earlier + ":" + value : value);
        return key;
    }

    @Nullable
    String get(String key) {
        return values.get(key);
    }

    void fillFrom(Entries fallback) {
        for (Map.Entry<String, String> entry : fallback.values.entrySet()) {
            values.putIfAbsent(entry.getKey(), entry.getValue());
        }
    }

    private void continueValue(String key, String text) throws OptionException {
        boolean isNumber = key.equals("rthd") || key.equals("eps");
        if (KEYS.contains(normalized(text))) {
            throw new OptionException(
                    "option '" + normalized(text) + "' needs a value, as in " + normalized(text) + "=...");
        } else if (isList(key) || (isNumber && Character.isDigit(text.charAt(0)))) {
            values.put(key, values.get(key) + "," + text);
        } else {
            String hint = key.isEmpty() ? "; did you mean packages=" + text + "?" : "; it follows option '" + key + "'";
            throw new OptionException("'" + text + "' is not of the form key=value" + hint);
        }
    }

    private static String normalized(String key) {
        return trimmed(key).toLowerCase(Locale.ROOT);
    }

    private static String unquoted(String text) {
        String value = trimmed(text);
        boolean quoted = value.length() >= 2
                && (value.charAt(0) == '"' || value.charAt(0) == '\'')
                && value.indexOf(value.charAt(0), 1) == value.length() - 1;
        return quoted ? trimmed(value.substring(1, value.length() - 1)) : value;
    }
}
