package dev.fpe.agent.rewrite.method;

/** What a method's name and descriptor say of its floating-point work. */
public final class Signatures {
    private Signatures() {}

    /** Whether a parameter or the result is a {@code float} or a {@code double}. */
    public static boolean hasFloatingPoint(String descriptor) {
        return scan(descriptor, false);
    }

    /** Whether a descriptor names floating point in any form: bare, in an array, boxed or in a stream. */
    public static boolean mentionsFloatingPoint(String descriptor) {
        return scan(descriptor, true) || namesFloatingPoint(descriptor);
    }

    /** Whether a text holds the name of a JDK class that is about floating point. */
    public static boolean namesFloatingPoint(String text) {
        return text.contains("java/") && (text.contains("Double") || text.contains("Float"));
    }

    /** Whether the JVM can run a method of this name between a caller and its callee. */
    public static boolean interruptsCalls(String name) {
        return name.equals("<clinit>") || name.equals("loadClass") || name.equals("findClass");
    }

    private static boolean scan(String descriptor, boolean inArrays) {
        int at = 0;
        while (at < descriptor.length()) {
            char type = descriptor.charAt(at);
            if ((type == 'D' || type == 'F') && (inArrays || at == 0 || descriptor.charAt(at - 1) != '[')) {
                return true;
            }
            at = type == 'L' ? descriptor.indexOf(';', at) + 1 : at + 1;
        }
        return false;
    }
}
