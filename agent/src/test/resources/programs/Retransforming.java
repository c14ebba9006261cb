package app;

import java.io.InputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.HashMap;
import java.util.Map;

/** Another agent, which retransforms classes and redefines them, from their files and from the bytes that it was shown. */
public class Retransforming {
    private static final Map<String, byte[]> SHOWN = new HashMap<>();
    private static Instrumentation instrumentation;

    static class OnlyFields {
        double value;
    }

    public static void premain(String argument, Instrumentation given) {
        instrumentation = given;
        given.addTransformer(
                new ClassFileTransformer() {
                    @Override
                    public byte[] transform(ClassLoader l, String name, Class<?> c, ProtectionDomain d, byte[] bytes) {
                        if (name != null && name.startsWith("app/")) {
                            SHOWN.put(name, bytes);
                        }
                        return null;
                    }
                },
                true);
    }

    public static void main(String[] arguments) throws Exception {
        Subject.main(arguments);
        for (Class<?> type : new Class<?>[] {Subject.class, OnlyFields.class, Retransforming.class}) {
            String name = type.getName().replace('.', '/');
            instrumentation.retransformClasses(type);
            Subject.main(arguments);
            try (InputStream file = ClassLoader.getSystemResourceAsStream(name + ".class")) {
                instrumentation.redefineClasses(new ClassDefinition(type, file.readAllBytes()));
            }
            Subject.main(arguments);
            instrumentation.redefineClasses(new ClassDefinition(type, SHOWN.get(name)));
            instrumentation.retransformClasses(type);
            Subject.main(arguments);
        }
    }
}
