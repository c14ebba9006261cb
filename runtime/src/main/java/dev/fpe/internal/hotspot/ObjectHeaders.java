package dev.fpe.internal.hotspot;

import dev.fpe.internal.Settings;
import java.util.Objects;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.ForceInline;

/**
 * Reads and chooses identity hash codes. HotSpot keeps one in the header of an unlocked object, where it puts it on
 * first use with the same compare-and-set as here. On a JVM that is found to do otherwise, the JVM chooses them all.
 *
 * <p>No caller may be inlined into the program, whose object the JIT compiler might have left without a header.
 */
public final class ObjectHeaders {
    public static final int NO_HASH = 0;

    static final int SPARE_BITS = 22;

    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long LOCK_BITS = 7;
    private static final long UNLOCKED = 1;
    private static final int UNKNOWN = -1;
    private static final int SHIFT = Settings.PORTABLE ? UNKNOWN : findShift();

    private ObjectHeaders() {}

    /** The identity hash code, or {@link #NO_HASH} if the object is sure to have none yet. */
    @ForceInline
    public static int hashOf(Object object) {
        if (SHIFT != UNKNOWN) {
            long header = headerOf(object);
            if (isUnlocked(header)) {
                return hashIn(header);
            }
        }
        return System.identityHashCode(object);
    }

    /** Gives an object an identity hash code, unless it has one or is locked. */
    public static boolean give(Object object, int hash) {
        return give(object, hash, 0);
    }

    /** Also writes the spare bits. A collector keeps the whole header of an object that has a hash code. */
    static boolean give(Object object, int hash, int spareBits) {
        if (SHIFT == UNKNOWN || hash == NO_HASH) {
            return false;
        }
        long header = headerOf(object);
        long given = header | (long) hash << SHIFT | (long) spareBits << (Long.SIZE - SPARE_BITS);
        return isUnlocked(header) && hashIn(header) == NO_HASH && UNSAFE.compareAndSetLong(object, 0, header, given);
    }

    /** Up to JDK 25 the highest bits are unused, unless they hold the class, as in a compact header. */
    static boolean haveSpareBits() {
        return SHIFT != UNKNOWN && Runtime.version().feature() <= 25 && spareBitsIn(headerOf(new double[1])) == 0;
    }

    @ForceInline
    static int spareBitsIn(long header) {
        return (int) (header >>> (Long.SIZE - SPARE_BITS));
    }

    /** A lock may move the header elsewhere. */
    @ForceInline
    static boolean isUnlocked(long header) {
        return (header & LOCK_BITS) == UNLOCKED;
    }

    /** Without an object, {@code Unsafe} would read address 0. */
    @ForceInline
    static long headerOf(Object object) {
        return UNSAFE.getLong(Objects.requireNonNull(object), 0);
    }

    @ForceInline
    static int hashIn(long header) {
        return (int) (header >>> SHIFT) & Integer.MAX_VALUE;
    }

    /** Watches where the JVM puts a hash code, and looks for one that shows the field to have all 31 bits. */
    private static int findShift() {
        for (int attempt = 0; attempt < 64 && UNSAFE.addressSize() == Long.BYTES; attempt++) {
            Object probe = new double[1];
            long before = headerOf(probe);
            long hash = System.identityHashCode(probe);
            long change = headerOf(probe) - before;
            // JDK 24 moved it.
            int shift = change == hash << 8 ? 8 : change == hash << 11 ? 11 : UNKNOWN;
            if (shift != UNKNOWN && hash >>> 30 == 1 && isUnlocked(before)) {
                return shift;
            }
        }
        return UNKNOWN;
    }
}
