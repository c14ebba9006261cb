package dev.fpe.internal.heap;

import java.util.Arrays;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.ForceInline;

/**
 * The layout of an array's errors: three ints to an element, which are half a seal and then the error. An index beyond
 * the slots has no error, so that an array without any needs no other test. The slots' length and an
 * element's place are both multiples of three, so one test also covers the unchecked access to the error.
 */
public final class Slots {
    static final int WIDTH = 3;
    static final int[] NONE = {};

    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long ERROR_OFFSET = offsetOfFirstElement() + Integer.BYTES;

    private Slots() {}

    /** The slots of an array that could not be reached. */
    @ForceInline
    public static int[] none() {
        return NONE;
    }

    @ForceInline
    public static double load(int index, double value, int[] slots) {
        int at = WIDTH * index;
        if (at < 0 || at >= slots.length) {
            return 0;
        }
        long error = UNSAFE.getLongUnaligned(slots, ERROR_OFFSET + (long) at * Integer.BYTES);
        return slots[at] == seal(value, error) ? Double.longBitsToDouble(error) : 0;
    }

    /** Returns false if there is no room. */
    @ForceInline
    public static boolean store(int index, double value, double error, int[] slots) {
        int at = WIDTH * index;
        if (at < 0 || at >= slots.length) {
            return false;
        }
        long bits = Double.doubleToRawLongBits(error);
        slots[at] = seal(value, bits);
        UNSAFE.putLongUnaligned(slots, ERROR_OFFSET + (long) at * Integer.BYTES, bits);
        return true;
    }

    /** Copies as {@link System#arraycopy} does. A source without errors clears the range. */
    static void copy(int[] source, int from, int[] target, int to, int length) {
        if (target.length > 0 && source.length > 0) {
            System.arraycopy(source, WIDTH * from, target, WIDTH * to, WIDTH * length);
        } else if (target.length > 0) {
            Arrays.fill(target, WIDTH * to, WIDTH * (to + length), 0);
        }
    }

    /** See {@link Seals}. Folding it to 32 bits keeps a shadowed {@code double[]} well under three times its size. */
    @ForceInline
    private static int seal(double value, long error) {
        long seal = Double.doubleToRawLongBits(value) ^ error;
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
