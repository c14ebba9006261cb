package dev.fpe.internal.heap;

import java.lang.reflect.Array;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * Loads and stores the errors of array elements, after the program's own access has checked the array and the index. A
 * method that uses an array often keeps its shadow in a local, which is null while unknown.
 */
public final class ArrayShadows {
    /** From this length on, an array without errors gets an empty shadow, so that a loop need not ask again. */
    private static final int WORTH_CACHING = 32;

    private ArrayShadows() {}

    public static @Nullable ArrayShadow find(Object array) {
        return (ArrayShadow) ShadowMemory.ARRAYS.find(array);
    }

    /** The shadow of an array in a local variable; the cache is cleared whenever that variable is assigned. */
    @ForceInline
    public static @Nullable ArrayShadow ofVariable(Object array, @Nullable ArrayShadow cached) {
        return cached != null ? cached : findToCache(array);
    }

    /** The shadow of an array that is likely, but not sure, to be the same as last time. */
    @ForceInline
    public static @Nullable ArrayShadow ofLikely(Object array, @Nullable ArrayShadow cached) {
        return cached != null && cached.get() == array ? cached : findToCache(array);
    }

    @ForceInline
    public static double load(Object array, int index, double value) {
        return load(value, index, find(array));
    }

    @ForceInline
    public static double load(double value, int index, @Nullable ArrayShadow shadow) {
        return shadow == null ? 0 : shadow.load(index, value);
    }

    @ForceInline
    public static void store(Object array, int index, double value, double error) {
        store(array, index, find(array), value, error);
    }

    @ForceInline
    public static void store(Object array, int index, @Nullable ArrayShadow shadow, double value, double error) {
        if ((shadow == null || !shadow.store(index, value, error)) && error != 0) {
            storeFirst(array, index, shadow, value, error);
        }
    }

    /** Follows a copy that has succeeded. */
    public static void copy(Object source, int from, Object target, int to, int length) {
        if (length == 0) {
            return;
        }
        ArrayShadow origin = find(source);
        ArrayShadow shadow = find(target);
        if (origin != null && origin.holdsErrors()) {
            shadow = withRoom(target, shadow);
        }
        if (shadow != null) {
            shadow.copy(origin, from, to, length);
        }
    }

    @DontInline
    private static @Nullable ArrayShadow findToCache(Object array) {
        ArrayShadow shadow = find(array);
        return shadow == null && Array.getLength(array) >= WORTH_CACHING ? add(array) : shadow;
    }

    @DontInline
    private static void storeFirst(Object array, int index, @Nullable ArrayShadow known, double value, double error) {
        ArrayShadow shadow = withRoom(array, known);
        if (shadow != null) {
            shadow.store(index, value, error);
        }
    }

    private static @Nullable ArrayShadow withRoom(Object array, @Nullable ArrayShadow known) {
        ArrayShadow shadow = known != null ? known : add(array);
        if (shadow != null && shadow.needsRoom()) {
            shadow.makeRoom(Array.getLength(array));
        }
        return shadow;
    }

    private static @Nullable ArrayShadow add(Object array) {
        try {
            return (ArrayShadow) ShadowMemory.ARRAYS.add(array, new ArrayShadow(array));
        } catch (OutOfMemoryError full) {
            ShadowMemory.reportUntracked();
            return null;
        }
    }
}
