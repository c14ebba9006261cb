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
    private static final int ENTRY_BYTES = 80;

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
        return segmentOf(hash).table.find(key, hash >>> SEGMENT_BITS);
    }

    /** Returns the entry that the key has afterwards: the given one, unless another thread came first. */
    Entry add(Object key, Entry entry) {
        HeapPressure.charge(ENTRY_BYTES, entry.hash);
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
            @Nullable Entry[] slots = segment.table.get();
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

    /**
     * A key with whatever a subclass keeps for it. It is no reference itself: the collector holds on to a reference that
     * it has just cleared, and a shadow must be free to go in that same pause.
     */
    static class Entry {
        private final WeakReference<Object> key;
        final int hash;

        Entry(Object key) {
            this.key = new WeakReference<>(key);
            hash = System.identityHashCode(key);
        }

        @ForceInline
        final @Nullable Object get() {
            return key.get();
        }

        final boolean refersTo(@Nullable Object object) {
            return key.refersTo(object);
        }

        /** Lets go of what is kept, since a running method may still cache the entry. */
        void release() {}

        long keptBytes() {
            return 0;
        }
    }

    /**
     * Entries in the order of their arrival, and an index into them. A new key touches one line of the index, and no
     * entry or old card of the heap, which is what makes a churn of short-lived arrays bearable.
     */
    private static final class Table extends SoftReference<@Nullable Entry[]> {
        /** By linear probing. A cell is 0, or the high bits of a hash above its entry's position plus one. */
        private final int[] index;

        Table(@Nullable Entry[] entries) {
            super(entries);
            index = new int[2 * entries.length];
        }

        @ForceInline
        @Nullable
        Entry find(Object key, int hash) {
            int[] cells = index;
            int mask = cells.length - 1;
            for (int i = hash; ; i++) {
                int cell = cells[i & mask];
                if (cell == 0) {
                    return null;
                }
                if (((cell ^ hash) & ~mask) == 0) {
                    @Nullable Entry[] entries = get();
                    Entry entry = entries == null ? null : entries[(cell & mask) - 1];
                    if (entry != null && entry.get() == key) {
                        return entry;
                    }
                }
            }
        }

        void enter(Entry entry, int position) {
            int hash = entry.hash >>> SEGMENT_BITS;
            int mask = index.length - 1;
            int i = hash;
            while (index[i & mask] != 0) {
                i++;
            }
            index[i & mask] = (hash & ~mask) | (position + 1);
        }
    }

    private static final class Segment {
        private Table table = new Table(new Entry[SMALLEST]);

        private int size;

        private int sizeAfterSweep;
        private WeakReference<Object> collected = new WeakReference<>(new Object());

        synchronized Entry add(Object key, Entry entry) {
            @Nullable Entry[] entries = entries();
            Entry earlier = table.find(key, entry.hash >>> SEGMENT_BITS);
            if (earlier != null) {
                return earlier;
            }
            boolean grewByAQuarter = 4 * (size - sizeAfterSweep) > size;
            if (size == entries.length || (grewByAQuarter && collected.get() == null)) {
                entries = rebuild(entries);
            }
            entries[size] = entry;
            table.enter(entry, size++);
            return entry;
        }

        synchronized void sweep() {
            @Nullable Entry[] entries = entries();
            if (size > 0 && collected.refersTo(null)) {
                rebuild(entries);
            }
        }

        private @Nullable Entry[] entries() {
            @Nullable Entry[] entries = table.get();
            if (entries != null) {
                return entries;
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
            int length = Math.max(Math.max(SMALLEST, old.length / 2), Integer.highestOneBit(3 * alive));
            @Nullable Entry[] entries = new Entry[length];
            Table fresh = new Table(entries);
            WeakReference<Object> sentinel = new WeakReference<>(new Object());
            int kept = 0;
            for (Entry entry : old) {
                if (entry != null && entry.refersTo(null)) {
                    entry.release();
                } else if (entry != null) {
                    entries[kept] = entry;
                    fresh.enter(entry, kept++);
                }
            }
            VarHandle.releaseFence();
            table = fresh;
            size = kept;
            sizeAfterSweep = kept;
            collected = sentinel;
            return entries;
        }
    }
}
