package dev.fpe.internal.heap;

import dev.fpe.internal.findings.Tallies;
import java.lang.invoke.VarHandle;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/**
 * A weak identity map whose look-ups take no lock. Entries are only added to an array, and dropped by copying it, so a
 * reader always sees a whole one. The arrays are held softly: the JVM gives up shadows before it fails the program.
 */
final class WeakTable {
    private static final int SEGMENT_BITS = 5;
    private static final int SMALLEST = 16;

    /** With its share of the array. */
    private static final int ENTRY_BYTES = 64;

    @Stable
    private final Segment[] segments = new Segment[1 << SEGMENT_BITS];

    WeakTable() {
        for (int i = 0; i < segments.length; i++) {
            segments[i] = new Segment();
        }
    }

    @ForceInline
    @Nullable
    Entry find(Object key) {
        int hash = System.identityHashCode(key);
        @Nullable Entry[] slots = segmentOf(hash).slots.get();
        return slots == null ? null : probe(slots, key, hash);
    }

    /** Returns the entry that the key has afterwards: the given one, unless another thread came first. */
    Entry add(Object key, Entry entry) {
        HeapPressure.charge(ENTRY_BYTES);
        return segmentOf(entry.hash).add(key, entry);
    }

    /** Drops the entries of dead keys, where a collection has run since the last time. */
    void sweep() {
        for (Segment segment : segments) {
            segment.sweep();
        }
    }

    /** About how much of the heap the entries hold, the dead ones included. */
    long bytes() {
        long bytes = 0;
        for (Segment segment : segments) {
            @Nullable Entry[] slots = segment.slots.get();
            for (int i = 0; slots != null && i < slots.length; i++) {
                Entry entry = slots[i];
                bytes += entry == null ? 0 : ENTRY_BYTES + entry.keptBytes();
            }
        }
        return bytes;
    }

    int size() {
        int size = 0;
        for (Segment segment : segments) {
            size += segment.size;
        }
        return size;
    }

    @ForceInline
    private Segment segmentOf(int hash) {
        return segments[hash & ((1 << SEGMENT_BITS) - 1)];
    }

    @ForceInline
    private static @Nullable Entry probe(@Nullable Entry[] slots, Object key, int hash) {
        int mask = slots.length - 1;
        for (int i = hash >>> SEGMENT_BITS; ; i++) {
            Entry entry = slots[i & mask];
            if (entry == null || (entry.hash == hash && entry.get() == key)) {
                return entry;
            }
        }
    }

    private static void place(@Nullable Entry[] slots, Entry entry) {
        int mask = slots.length - 1;
        int i = entry.hash >>> SEGMENT_BITS;
        while (slots[i & mask] != null) {
            i++;
        }
        slots[i & mask] = entry;
    }

    /** A key with whatever a subclass keeps for it. */
    static class Entry extends WeakReference<Object> {
        private final int hash;

        Entry(Object key) {
            super(key);
            hash = System.identityHashCode(key);
        }

        /** Lets go of what is kept, since a running method may still cache the entry. */
        void release() {}

        long keptBytes() {
            return 0;
        }
    }

    private static final class Segment {
        private SoftReference<@Nullable Entry[]> slots = new SoftReference<>(new Entry[SMALLEST]);
        private WeakReference<Object> collected = new WeakReference<>(new Object());
        private int size;
        private int sizeAfterSweep;

        synchronized Entry add(Object key, Entry entry) {
            @Nullable Entry[] current = current();
            Entry earlier = probe(current, key, entry.hash);
            if (earlier != null) {
                return earlier;
            }
            boolean grewByAQuarter = 4 * (size - sizeAfterSweep) > size;
            if (2 * size >= current.length || (grewByAQuarter && collected.get() == null)) {
                current = rebuild(current);
            }
            place(current, entry);
            size++;
            return entry;
        }

        synchronized void sweep() {
            @Nullable Entry[] current = current();
            if (size > 0 && collected.refersTo(null)) {
                rebuild(current);
            }
        }

        private @Nullable Entry[] current() {
            @Nullable Entry[] current = slots.get();
            if (current != null) {
                return current;
            }
            if (size > 0) {
                Tallies.notice("memory ran short, so errors held in arrays and boxes were dropped; raise -Xmx");
            }
            return rebuild(new Entry[0]);
        }

        private @Nullable Entry[] rebuild(@Nullable Entry[] old) {
            int alive = 0;
            for (Entry entry : old) {
                alive += entry != null && !entry.refersTo(null) ? 1 : 0;
            }
            // Shrinking by halves spares a steady churn from growing the array anew after each collection.
            int length = Math.max(Math.max(SMALLEST, old.length / 2), Integer.highestOneBit(6 * alive));
            @Nullable Entry[] fresh = new Entry[length];
            SoftReference<@Nullable Entry[]> holder = new SoftReference<>(fresh);
            for (Entry entry : old) {
                if (entry != null && entry.refersTo(null)) {
                    entry.release();
                } else if (entry != null) {
                    place(fresh, entry);
                }
            }
            VarHandle.releaseFence();
            slots = holder;
            size = alive;
            sizeAfterSweep = alive;
            collected = new WeakReference<>(new Object());
            return fresh;
        }
    }
}
