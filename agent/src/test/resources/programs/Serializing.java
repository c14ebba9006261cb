package app;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import java.io.*;
import java.util.HexFormat;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

public class Serializing {
    public record Reading(double value, float weight) implements Serializable {}

    enum Unit {
        INCH(0.0254);

        final double metres;

        Unit(double metres) {
            this.metres = metres;
        }
    }

    public static void main(String[] arguments) throws Exception {
        Subject subject = new Subject();
        System.out.println(subject.drift(0.001));
        ObjectMapper getters = new ObjectMapper();
        ObjectMapper fields = new ObjectMapper().setVisibility(PropertyAccessor.FIELD, Visibility.ANY);
        Gson gson = new Gson();
        for (Object value : List.of(subject, new Reading(0.1, 0.3f), Unit.INCH)) {
            String json = fields.writeValueAsString(value);
            System.out.println(getters.writeValueAsString(value) + json + gson.toJson(value));
            System.out.println(gson.toJson(fields.readValue(json, value.getClass())));
            System.out.println(gson.toJson(gson.fromJson(json, value.getClass())));
            System.out.println(gson.toJson(throughStream(value)));
        }
        double factor = 0.1 * (arguments.length + 3);
        Object lambda = throughStream((DoubleUnaryOperator & Serializable) x -> x * factor);
        System.out.println(((DoubleUnaryOperator) lambda).applyAsDouble(3));
    }

    /** The bytes hold the default serialVersionUID. */
    private static Object throughStream(Object value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        System.out.println(HexFormat.of().formatHex(bytes.toByteArray()));
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
