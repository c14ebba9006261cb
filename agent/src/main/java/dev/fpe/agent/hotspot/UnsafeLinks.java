package dev.fpe.agent.hotspot;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/** Checks that the JDK has every method of its {@code Unsafe} that the runtime calls, before the program can meet a missing one. */
public final class UnsafeLinks {
    private static final String UNSAFE = "jdk/internal/misc/Unsafe";
    private static final int METHOD_REFERENCE = 10;

    /** What only the tricks for speed call. */
    private static final Set<String> DISPENSABLE =
            Set.of("addressSize", "allocateUninitializedArray", "compareAndSetLong", "getIntAcquire", "putIntRelease");

    private final Set<String> called = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    /** Reads the method references in a class's constant pool (JVMS §4.4.2). */
    public void collectFrom(ClassReader reader) {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset > 0
                    && reader.readByte(offset - 1) == METHOD_REFERENCE
                    && reader.readClass(offset, buffer).equals(UNSAFE)) {
                int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
                String name = reader.readUTF8(nameAndType, buffer);
                names.add(name);
                called.add(name + reader.readUTF8(nameAndType + 2, buffer));
            }
        }
    }

    /** Returns false if only dispensable methods are missing. */
    public boolean check() throws ClassNotFoundException {
        for (Method method :
                Class.forName(UNSAFE.replace('/', '.'), false, null).getDeclaredMethods()) {
            if (names.contains(method.getName()) && Modifier.isPublic(method.getModifiers())) {
                called.remove(method.getName() + Type.getMethodDescriptor(method));
            }
        }
        for (String missing : called) {
            if (!DISPENSABLE.contains(missing.substring(0, missing.indexOf('(')))) {
                throw new NoSuchMethodError(UNSAFE.replace('/', '.') + "." + missing);
            }
        }
        return called.isEmpty();
    }
}
