package dev.fpe.internal.carrying.heap;

import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** An entry's address in a {@link WeakTable}: a segment in the high bits, and a position there in the low ones. The key's
 * identity hash code is the address, scrambled so that a run of addresses looks to the program like any other hash codes.
 */
final class Addresses {
    static final int SEGMENTS = 32;

    private static final int SERIAL_BITS = 26;
    private static final int SCRAMBLE = 0x9e3779b9;

    /** The inverse of {@link #SCRAMBLE} modulo 2^32. */
    private static final int UNSCRAMBLE = 0x144cbc89;

    private Addresses() {}

    static int of(int segment, int serial) {
        return segment << SERIAL_BITS | (serial & ((1 << SERIAL_BITS) - 1));
    }

    @ForceInline
    static int ofHash(int hash) {
        return (hash * UNSCRAMBLE) & Integer.MAX_VALUE;
    }

    static int hashOf(int address) {
        return (address * SCRAMBLE) & Integer.MAX_VALUE;
    }

    @ForceInline
    static int segmentOf(int address) {
        return address >>> SERIAL_BITS;
    }

    /** The array's length is a power of two. */
    @ForceInline
    static int positionIn(@Nullable Entry[] entries, int address) {
        return address & (entries.length - 1);
    }
}
