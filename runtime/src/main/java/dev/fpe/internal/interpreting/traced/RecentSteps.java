package dev.fpe.internal.interpreting.traced;

import dev.fpe.internal.tracing.Trace;
import dev.fpe.internal.tracing.Traces;
import org.jspecify.annotations.Nullable;

/** Comparators and getters work out the same thing again and again. A sound step that is repeated keeps its handle. */
final class RecentSteps {
    private static final int BITS = 14;

    /** A step's hash, then its handle. A race can mix two entries, so the trace has the last word. */
    private static final long[] ENTRIES = new long[2 << BITS];

    private RecentSteps() {}

    static long hashOf(double a, double ea, double b, double eb, int site) {
        return mix(mix(mix(mix(site, a), ea), b), eb);
    }

    /** The trace that has this hash, if there is one. */
    static @Nullable Trace find(long hash) {
        int place = placeOf(hash);
        return ENTRIES[place] == hash ? Traces.kept(Double.longBitsToDouble(ENTRIES[place + 1])) : null;
    }

    static void put(long hash, double handle) {
        ENTRIES[placeOf(hash)] = hash;
        ENTRIES[placeOf(hash) + 1] = Double.doubleToRawLongBits(handle);
    }

    private static long mix(long hash, double more) {
        return (Long.rotateLeft(hash, 29) ^ Double.doubleToRawLongBits(more)) * 0x9e37_79b9_7f4a_7c15L;
    }

    private static int placeOf(long hash) {
        return 2 * (int) (hash >>> (Long.SIZE - BITS));
    }
}
