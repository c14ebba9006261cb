package dev.fpe.internal.hotspot;

import dev.fpe.internal.Notices;
import jdk.internal.misc.Unsafe;

/**
 * Keeps a shadow inside its {@code Double}, where it needs no weak reference and no memory. The high 32 bits lie in the gap
 * between the header and the value, 22 in the header's unused end, and 10 in the identity hash code. The rest of that
 * is a serial number, so that equal boxes still get different codes.
 *
 * <p>As with {@link ObjectHeaders}, no caller may be inlined into the program.
 */
public final class SpareBits {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long GAP = 12;
    private static final int BITS_IN_HASH = Integer.SIZE - ObjectHeaders.SPARE_BITS;
    private static final int SERIAL_BITS = Integer.SIZE - 1 - BITS_IN_HASH;
    private static final ThreadCounters SERIALS = new ThreadCounters();

    /** An {@code Integer} has its value in the very place that a {@code Double} leaves free. */
    private static final boolean EXIST = ObjectHeaders.haveSpareBits()
            && UNSAFE.objectFieldOffset(Integer.class, "value") == GAP
            && UNSAFE.objectFieldOffset(Double.class, "value") == GAP + Integer.BYTES;

    private SpareBits() {}

    /** False if the shadow must be kept elsewhere, as for a box that has a hash code already. */
    public static boolean keep(Double box, double shadow) {
        long bits = Double.doubleToRawLongBits(shadow);
        int high = (int) (bits >>> Integer.SIZE);
        int low = (int) bits;
        if (!EXIST || high == 0) {
            return false;
        }
        // Each thread starts its serial numbers elsewhere.
        int serial = (SERIALS.add(1) + ((int) ThreadIds.current() << 16)) & ((1 << SERIAL_BITS) - 1);
        if (!ObjectHeaders.give(box, HashCodes.scrambled(low << SERIAL_BITS | serial), low >>> BITS_IN_HASH)) {
            return false;
        }
        UNSAFE.putIntRelease(box, GAP, high);
        return true;
    }

    public static boolean areUsedIn(Double box) {
        return EXIST && UNSAFE.getIntAcquire(box, GAP) != 0;
    }

    /** For a box whose spare bits are used. */
    public static double shadowIn(Double box) {
        long header = ObjectHeaders.headerOf(box);
        if (!ObjectHeaders.isUnlocked(header)) {
            Notices.post("a Double serves as a lock, so its error is dropped meanwhile; portable=true keeps it");
            return 0;
        }
        int inHash = HashCodes.unscrambled(ObjectHeaders.hashIn(header)) >>> SERIAL_BITS;
        int low = ObjectHeaders.spareBitsIn(header) << BITS_IN_HASH | inHash;
        return Double.longBitsToDouble((long) UNSAFE.getInt(box, GAP) << Integer.SIZE | Integer.toUnsignedLong(low));
    }
}
