package dev.fpe.reports.formats.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.fpe.results.Words;
import java.net.URLEncoder;

/** Small pieces of SARIF. Section numbers are those of the standard, version 2.1.0. */
final class Sarif {
    private Sarif() {}

    static JsonObject object(String name, String value) {
        return object(name, new JsonPrimitive(value));
    }

    static JsonObject object(String name, JsonElement value) {
        JsonObject object = new JsonObject();
        object.add(name, value);
        return object;
    }

    static JsonArray array(JsonElement... elements) {
        JsonArray array = new JsonArray();
        for (JsonElement element : elements) {
            array.add(element);
        }
        return array;
    }

    static JsonArray array(String... strings) {
        JsonArray array = new JsonArray();
        for (String string : strings) {
            array.add(string);
        }
        return array;
    }

    /** In a message, braces would start a placeholder (3.11.5) and brackets a link (3.11.6). */
    static String escaped(String text) {
        return Words.printable(text).replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
    }

    static String uri(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }
}
