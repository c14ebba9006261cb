package dev.fpe.internal.carrying.heap;

import java.util.Arrays;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.ForceInline;

/**
 * The layout of an array's shadows: at the start every element's seal in one int, at the end its shadow in two. Each
 * access takes an index that is known to be within the array. Its one test, that the slots are long enough, thus makes
 * unchecked access safe, tells an array without shadows, and does not change in a loop.
 */
public final class Slots {

    static final int[] NONE = {};

    private static final int WIDTH = 3;

    /** A collector aligns large arrays alike, so without this gap a value and its shadow would share a cache set. */
    private static final int GAP = 272;

    private static final int LARGE = 1 << 14;

    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long FIRST = offsetOfFirstElement();

    private Slots() {}

    /** Even, so that the shadows are aligned. */
    static long sizeFor(int length) {
        return (long) WIDTH * length + (length & 1) + (length < LARGE ? 0 : GAP);
    }

    /** The slots of an array that could not be reached. */
    @ForceInline
    public static int[] none() {
        return NONE;
    }

    @ForceInline
    public static double load(double[] array, int index, double value, int[] slots) {
        return load(array.length, index, value, slots);
    }

    @ForceInline
    public static double load(float[] array, int index, double value, int[] slots) {
        return load(array.length, index, value, slots);
    }

    @ForceInline
    static double load(int length, int index, double value, int[] slots) {
        if (slots.length < (long) WIDTH * length) {
            return 0;
        }
        double shadow = UNSAFE.getDouble(slots, shadowAt(slots, length, index));
        int seal = UNSAFE.getInt(slots, FIRST + (long) Integer.BYTES * index);
        return seal == seal(value, Double.doubleToRawLongBits(shadow)) ? shadow : 0;
    }

    @ForceInline
    public static void store(double[] array, int index, double value, double shadow, int[] slots) {
        store(array.length, index, value, shadow, slots);
    }

    @ForceInline
    public static void store(float[] array, int index, double value, double shadow, int[] slots) {
        store(array.length, index, value, shadow, slots);
    }

    /** Returns false if there is no room. */
    @ForceInline
    static boolean store(int length, int index, double value, double shadow, int[] slots) {
        if (slots.length < (long) WIDTH * length) {
            return false;
        }
        long bits = Double.doubleToRawLongBits(shadow);
        UNSAFE.putLongUnaligned(slots, shadowAt(slots, length, index), bits);
        UNSAFE.putInt(slots, FIRST + (long) Integer.BYTES * index, seal(value, bits));
        return true;
    }

    /** Copies as {@link System#arraycopy} does. A source without shadows clears the range. */
    static void copy(int[] source, int from, int[] target, int to, int count) {
        if (target.length > 0 && source.length > 0) {
            System.arraycopy(source, firstShadow(source) + 2 * from, target, firstShadow(target) + 2 * to, 2 * count);
            System.arraycopy(source, from, target, to, count);
        } else if (target.length > 0) {
            // A shadow of 0 is right under any seal.
            int start = firstShadow(target) + 2 * to;
            Arrays.fill(target, start, start + 2 * count, 0);
        }
    }

    @ForceInline
    private static long shadowAt(int[] slots, int length, int index) {
        return FIRST + (((long) Integer.BYTES * slots.length - (long) Long.BYTES * length) + (long) Long.BYTES * index);
    }

    private static int firstShadow(int[] slots) {
        int gap = slots.length < WIDTH * LARGE ? 0 : GAP;
        return slots.length - 2 * ((slots.length - gap) / WIDTH);
    }

    /** See {@link Seals}. Folding it to 32 bits keeps a shadowed {@code double[]} well under three times its size. */
    @ForceInline
    private static int seal(double value, long shadow) {
        long seal = Double.doubleToRawLongBits(value) ^ shadow;
        return (int) (seal ^ (seal >>> 32));
    }

    /** By reflection, because the constant is an {@code int} in JDK 17 and a {@code long} in JDK 25. */
    private static long offsetOfFirstElement() {
        try {
            return Unsafe.class.getField("ARRAY_INT_BASE_OFFSET").getLong(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This JDK's Unsafe is unknown", e);
        }
    }
}
