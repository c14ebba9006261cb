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

    @DontInline
    public static @Nullable ArrayShadow find(Object array) {
        return lookUp(array);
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

    @DontInline
    public static double load(Object array, int index, double value) {
        return load(value, index, lookUp(array));
    }

    @ForceInline
    public static double load(double value, int index, @Nullable ArrayShadow shadow) {
        return shadow == null ? 0 : shadow.load(index, value);
    }

    @DontInline
    public static void store(Object array, int index, double value, double error) {
        store(array, index, lookUp(array), value, error);
    }

    @ForceInline
    public static void store(Object array, int index, @Nullable ArrayShadow shadow, double value, double error) {
        if (shadow == null || !shadow.store(index, value, error)) {
            storeFirst(array, index, shadow, value, error);
        }
    }

    /** Stores through the cache of {@link #ofVariable}, and returns what to cache now. */
    @ForceInline
    public static @Nullable ArrayShadow storeInVariable(
            Object array, int index, double value, double error, @Nullable ArrayShadow cached) {
        return cached != null && cached.store(index, value, error)
                ? cached
                : storeAndCache(array, index, value, error, cached);
    }

    /** Stores through the cache of {@link #ofLikely}, and returns what to cache now. */
    @ForceInline
    public static @Nullable ArrayShadow storeInLikely(
            Object array, int index, double value, double error, @Nullable ArrayShadow cached) {
        return storeInVariable(array, index, value, error, cached != null && cached.get() == array ? cached : null);
    }

    /** Before a loop that gives the array no errors: its slots, which hold for the whole loop. */
    @DontInline
    public static int[] slotsToRead(@Nullable Object array) {
        ArrayShadow shadow = array == null ? null : lookUp(array);
        return shadow == null ? Slots.NONE : shadow.slots();
    }

    /** Before a loop that stores errors. Making room now keeps every call out of the compiled loop. */
    @DontInline
    public static int[] slotsToWrite(@Nullable Object array) {
        ArrayShadow shadow = array == null ? null : withRoom(array, lookUp(array));
        return shadow == null ? Slots.NONE : shadow.slots();
    }

    /** Whether a row can be fetched ahead of a loop without an exception. */
    @ForceInline
    public static boolean hasRow(Object @Nullable [] rows, int index) {
        return rows != null && index >= 0 && index < rows.length;
    }

    /** Follows a copy that has succeeded. */
    @DontInline
    public static void copy(Object source, int from, Object target, int to, int length) {
        if (length == 0) {
            return;
        }
        ArrayShadow origin = lookUp(source);
        ArrayShadow shadow = lookUp(target);
        if (origin != null && origin.holdsErrors()) {
            shadow = withRoom(target, shadow);
        }
        if (shadow != null) {
            Slots.copy(origin == null ? Slots.NONE : origin.slots(), from, shadow.slots(), to, length);
        }
    }

    @DontInline
    private static @Nullable ArrayShadow findToCache(Object array) {
        ArrayShadow shadow = lookUp(array);
        return shadow == null && Array.getLength(array) >= WORTH_CACHING ? add(array) : shadow;
    }

    @DontInline
    private static @Nullable ArrayShadow storeAndCache(
            Object array, int index, double value, double error, @Nullable ArrayShadow known) {
        return storeFirst(array, index, known != null ? known : findToCache(array), value, error);
    }

    @DontInline
    private static @Nullable ArrayShadow storeFirst(
            Object array, int index, @Nullable ArrayShadow known, double value, double error) {
        ArrayShadow shadow = error == 0 ? known : withRoom(array, known);
        if (shadow != null) {
            shadow.store(index, value, error);
        }
        return shadow;
    }

    /** Inlined only into the methods here: in the program's own, it would take long to compile and crowd out its calls. */
    @ForceInline
    private static @Nullable ArrayShadow lookUp(Object array) {
        return (ArrayShadow) ShadowMemory.ARRAYS.find(array);
    }

    @ForceInline
    private static @Nullable ArrayShadow withRoom(Object array, @Nullable ArrayShadow known) {
        ArrayShadow shadow = known != null ? known : add(array);
        if (shadow != null && shadow.needsRoom()) {
            shadow.makeRoom();
        }
        return shadow;
    }

    @DontInline
    private static @Nullable ArrayShadow add(Object array) {
        try {
            return ShadowMemory.admitsMore()
                    ? (ArrayShadow) ShadowMemory.ARRAYS.add(array, new ArrayShadow(array))
                    : null;
        } catch (OutOfMemoryError full) {
            ShadowMemory.reportUntracked();
            return null;
        }
    }
}
