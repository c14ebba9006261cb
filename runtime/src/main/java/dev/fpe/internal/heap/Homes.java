package dev.fpe.internal.heap;

import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * A home is an identity hash code, unscrambled. Its high bits name a segment of a {@link WeakTable}, and its low bits a
 * position there. The scrambling makes a run of homes look to the program like any other hash codes.
 */
final class Homes {
    static final int SEGMENTS = 32;

    private static final int SERIAL_BITS = 26;
    private static final int SCRAMBLE = 0x9e3779b9;

    /** The inverse of {@link #SCRAMBLE} modulo 2^32. */
    private static final int UNSCRAMBLE = 0x144cbc89;

    private Homes() {}

    static int of(int segment, int serial) {
        return segment << SERIAL_BITS | (serial & ((1 << SERIAL_BITS) - 1));
    }

    @ForceInline
    static int ofHash(int hash) {
        return (hash * UNSCRAMBLE) & Integer.MAX_VALUE;
    }

    static int hashOf(int home) {
        return (home * SCRAMBLE) & Integer.MAX_VALUE;
    }

    @ForceInline
    static int segmentOf(int home) {
        return home >>> SERIAL_BITS;
    }

    /** The array's length is a power of two. */
    @ForceInline
    static int positionIn(@Nullable Entry[] entries, int home) {
        return home & (entries.length - 1);
    }
}
