package dev.fpe.agent.hotspot;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Type;

/** Checks that the JDK has every method of its {@code Unsafe} that the runtime calls, before the program can meet a missing one. */
public final class UnsafeLinks {
    public static final String UNSAFE = "jdk/internal/misc/Unsafe";

    /** What only the tricks for speed call. */
    private static final Set<String> DISPENSABLE =
            Set.of("addressSize", "allocateUninitializedArray", "compareAndSetLong", "getIntAcquire", "putIntRelease");

    private UnsafeLinks() {}

    /** Takes each call's name and descriptor. Returns false if only dispensable methods are missing. */
    public static boolean check(Set<String> calls) throws ClassNotFoundException {
        Set<String> called = new HashSet<>(calls);
        Set<String> names = new HashSet<>();
        for (String call : calls) {
            names.add(nameOf(call));
        }
        for (Method method :
                Class.forName(UNSAFE.replace('/', '.'), false, null).getDeclaredMethods()) {
            if (names.contains(method.getName()) && Modifier.isPublic(method.getModifiers())) {
                called.remove(method.getName() + Type.getMethodDescriptor(method));
            }
        }
        for (String missing : called) {
            if (!DISPENSABLE.contains(nameOf(missing))) {
                throw new NoSuchMethodError(UNSAFE.replace('/', '.') + "." + missing);
            }
        }
        return called.isEmpty();
    }

    private static String nameOf(String call) {
        return call.substring(0, call.indexOf('('));
    }
}
