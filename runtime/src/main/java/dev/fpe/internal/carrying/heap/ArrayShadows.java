package dev.fpe.internal.carrying.heap;

import java.lang.reflect.Array;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * Loads and stores the shadows of array elements, after the program's own access has checked the array and the index. A
 * method that uses an array often keeps its entry in a local, which is null while unknown.
 */
public final class ArrayShadows {
    /** From this length on, an array without shadows gets an empty entry, so that a loop need not ask again. */
    private static final int WORTH_CACHING = 32;

    /** Up to this length, room is made with the entry, which spares a lock. */
    private static final int SMALL = 256;

    private ArrayShadows() {}

    @DontInline
    public static @Nullable ArrayShadow find(Object array) {
        return lookUp(array);
    }

    /** The entry of an array in a local variable; the cache is cleared whenever that variable is assigned. */
    @ForceInline
    public static @Nullable ArrayShadow ofVariable(Object array, @Nullable ArrayShadow cached) {
        return cached != null ? cached : findToCache(array);
    }

    /** The entry of an array that is likely, but not sure, to be the same as last time. */
    @ForceInline
    public static @Nullable ArrayShadow ofLikely(Object array, @Nullable ArrayShadow cached) {
        return cached != null && cached.get() == array ? cached : findToCache(array);
    }

    @DontInline
    public static double load(Object array, int index, double value) {
        return load(value, index, lookUp(array));
    }

    @ForceInline
    public static double load(double value, int index, @Nullable ArrayShadow entry) {
        return entry == null ? 0 : entry.load(index, value);
    }

    @DontInline
    public static void store(Object array, int index, double value, double shadow) {
        store(array, index, lookUp(array), value, shadow);
    }

    @ForceInline
    public static void store(Object array, int index, @Nullable ArrayShadow entry, double value, double shadow) {
        if (entry == null || !entry.store(index, value, shadow)) {
            storeFirst(array, index, entry, value, shadow);
        }
    }

    /** Stores through the cache of {@link #ofVariable}, and returns what to cache now. */
    @ForceInline
    public static @Nullable ArrayShadow storeInVariable(
            Object array, int index, double value, double shadow, @Nullable ArrayShadow cached) {
        return cached != null && cached.store(index, value, shadow)
                ? cached
                : storeAndCache(array, index, value, shadow, cached);
    }

    /** Stores through the cache of {@link #ofLikely}, and returns what to cache now. */
    @ForceInline
    public static @Nullable ArrayShadow storeInLikely(
            Object array, int index, double value, double shadow, @Nullable ArrayShadow cached) {
        return storeInVariable(array, index, value, shadow, cached != null && cached.get() == array ? cached : null);
    }

    /** Before a loop that gives the array no shadows: its slots, which hold for the whole loop. */
    @DontInline
    public static int[] slotsToRead(@Nullable Object array) {
        ArrayShadow entry = array == null ? null : lookUp(array);
        return entry == null ? Slots.NONE : entry.slots();
    }

    /** Before a loop that stores shadows. Making room now keeps every call out of the compiled loop. */
    @DontInline
    public static int[] slotsToWrite(@Nullable Object array) {
        ArrayShadow entry = array == null ? null : withRoom(array, lookUp(array));
        return entry == null ? Slots.NONE : entry.slots();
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
        ArrayShadow entry = lookUp(target);
        if (origin != null && origin.holdsShadows()) {
            entry = withRoom(target, entry);
        }
        if (entry != null) {
            Slots.copy(origin == null ? Slots.NONE : origin.slots(), from, entry.slots(), to, length);
        }
    }

    @DontInline
    private static @Nullable ArrayShadow findToCache(Object array) {
        ArrayShadow entry = lookUp(array);
        return entry == null && Array.getLength(array) >= WORTH_CACHING ? add(array, false) : entry;
    }

    @DontInline
    private static @Nullable ArrayShadow storeAndCache(
            Object array, int index, double value, double shadow, @Nullable ArrayShadow known) {
        return storeFirst(array, index, known != null ? known : findToCache(array), value, shadow);
    }

    @DontInline
    private static @Nullable ArrayShadow storeFirst(
            Object array, int index, @Nullable ArrayShadow known, double value, double shadow) {
        ArrayShadow entry = shadow == 0 ? known : withRoom(array, known);
        if (entry != null) {
            entry.store(index, value, shadow);
        }
        return entry;
    }

    /** Inlined only into the methods here: in the program's own, it would take long to compile and crowd out its calls. */
    @ForceInline
    private static @Nullable ArrayShadow lookUp(Object array) {
        return (ArrayShadow) ShadowMemory.ARRAYS.find(array);
    }

    @ForceInline
    private static @Nullable ArrayShadow withRoom(Object array, @Nullable ArrayShadow known) {
        ArrayShadow entry = known != null ? known : add(array, Array.getLength(array) <= SMALL);
        if (entry != null && entry.needsRoom()) {
            entry.makeRoom();
        }
        return entry;
    }

    @DontInline
    private static @Nullable ArrayShadow add(Object array, boolean withRoom) {
        try {
            if (!ShadowMemory.admitsMore()) {
                return null;
            }
            int[] slots = withRoom ? new int[(int) Slots.sizeFor(Array.getLength(array))] : Slots.NONE;
            return (ArrayShadow) ShadowMemory.ARRAYS.add(array, new ArrayShadow(array, slots));
        } catch (OutOfMemoryError full) {
            ShadowMemory.reportUntracked();
            return null;
        }
    }
}
