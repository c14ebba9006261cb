package dev.fpe.internal.tracing;

import java.lang.invoke.VarHandle;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The traces that handles stand for. The collector cannot see a handle, so nobody knows which are still needed, and new traces
 * push out old ones. Three rings keep a hot loop from pushing out what was computed once before it.
 */
final class TraceTable {
    /** With its exact value and its blame. */
    private static final int TRACE_BYTES = 512;

    private static final int CAPACITY = capacityIn(Runtime.getRuntime().maxMemory());
    private static final int EPOCH_BITS = 20;

    private static final Ring RARE = new Ring(1, CAPACITY / 2);
    private static final Ring STORED = new Ring(2, CAPACITY);

    /** The steps within statements that run often. */
    private static final Ring PASSING = new Ring(3, Math.min(CAPACITY / 2, 1 << 14));

    private static final Ring[] BY_NUMBER = {RARE, RARE, STORED, PASSING};

    private TraceTable() {}

    static double reserve(Trace trace, Instruction instruction) {
        int epoch = (STORED.next.get() + PASSING.next.get()) >>> EPOCH_BITS;
        Ring ring = instruction.isRare(epoch) ? RARE : instruction.endsFormula() ? STORED : PASSING;
        return Handles.of(ring.number, ring.freeSerial(), trace);
    }

    static void put(Trace trace) {
        Ring ring = BY_NUMBER[Handles.ring(trace.handle())];
        // Other threads find it without a lock, and must see all its fields.
        VarHandle.releaseFence();
        ring.traces()[Handles.serial(trace.handle()) & ring.mask] = trace;
    }

    static @Nullable Trace find(double handle) {
        Ring ring = BY_NUMBER[Handles.ring(handle)];
        int serial = Handles.serial(handle);
        @Nullable Trace[] traces = ring.held.get();
        Trace trace = traces == null ? null : traces[serial & ring.mask];
        if (trace == null || Double.doubleToRawLongBits(trace.handle()) != Double.doubleToRawLongBits(handle)) {
            return null;
        }
        if (!isFresh(handle)) {
            ring.inUse[serial & ring.mask] = true;
        }
        return trace;
    }

    static boolean isFresh(double handle) {
        Ring ring = BY_NUMBER[Handles.ring(handle)];
        return ((ring.next.get() - Handles.serial(handle)) & ((1 << Handles.SERIAL_BITS) - 1)) <= ring.mask / 4;
    }

    /** A fifth of a small heap, and less of a large one, since each collection copies the traces that are kept. */
    private static int capacityIn(long heap) {
        long fitting = Long.highestOneBit(heap / 5 / TRACE_BYTES);
        return (int) Math.max(1 << 12, Math.min(1 << 20, fitting > 1 << 18 ? fitting / 2 : fitting));
    }

    private static final class Ring {
        private static final int MOST_SPARED_IN_A_ROW = 8;

        final int number;
        final int mask;
        final AtomicInteger next = new AtomicInteger();

        /** Set for a trace that is used late in its life, which gives it another. */
        final boolean[] inUse;

        /** Softly: the JVM gives up traces before it fails the program. */
        volatile SoftReference<@Nullable Trace @Nullable []> held = new SoftReference<>(null);

        Ring(int number, int capacity) {
            this.number = number;
            mask = capacity - 1;
            inUse = new boolean[capacity];
        }

        @Nullable
        Trace[] traces() {
            @Nullable Trace[] traces = held.get();
            if (traces == null) {
                traces = new Trace[mask + 1];
                held = new SoftReference<>(traces);
            }
            return traces;
        }

        int freeSerial() {
            for (int spared = 0; ; spared++) {
                int serial = next.getAndIncrement();
                boolean wasUsed = inUse[serial & mask];
                inUse[serial & mask] = false;
                if (!wasUsed || spared == MOST_SPARED_IN_A_ROW) {
                    return serial;
                }
            }
        }
    }
}
