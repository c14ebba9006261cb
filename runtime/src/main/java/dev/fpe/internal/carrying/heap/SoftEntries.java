package dev.fpe.internal.carrying.heap;

import java.lang.ref.SoftReference;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one {@link Segment}, which are read without a lock. Most lie at their address, and an index finds the others.
 * They are held softly: the JVM gives up shadows before it fails the program.
 */
final class SoftEntries extends SoftReference<@Nullable Entry[]> {
    private static final int[] NO_INDEX = {0};

    /** By linear probing. A cell is 0, or the high bits of a hash code above its entry's position plus one. */
    private int[] index = NO_INDEX;

    private int cellsInUse;

    private SoftEntries(@Nullable Entry[] entries) {
        super(entries);
    }

    /** Takes over the old entries, in the same array or in an empty one with room for them. */
    static SoftEntries holding(@Nullable Entry[] old, @Nullable Entry[] entries) {
        SoftEntries table = new SoftEntries(entries);
        if (entries == old) {
            table.reindex(entries);
        } else {
            table.moveIn(old, entries);
        }
        return table;
    }

    @ForceInline
    @Nullable
    Entry find(Object key, int address) {
        @Nullable Entry[] entries = get();
        if (entries == null) {
            return null;
        }
        Entry entry = entries[Addresses.positionIn(entries, address)];
        return entry != null && entry.get() == key ? entry : search(entries, key, address);
    }

    /** Puts an entry in a free position of this one's array. */
    void put(@Nullable Entry[] entries, int position, Entry entry) {
        entries[position] = entry;
        if (position == Addresses.positionIn(entries, entry.address)) {
            return;
        }
        if (index == NO_INDEX) {
            index = new int[2 * entries.length];
        }
        int mask = index.length - 1;
        int hash = Addresses.hashOf(entry.address);
        int i = hash;
        while (index[i & mask] != 0) {
            i++;
        }
        index[i & mask] = (hash & ~mask) | (position + 1);
        cellsInUse++;
    }

    /** The cells of dropped entries stay, so an index can fill before the array does. */
    boolean isIndexFull() {
        return 2 * cellsInUse >= index.length;
    }

    private void reindex(@Nullable Entry[] entries) {
        for (int i = 0; i < entries.length; i++) {
            Entry entry = entries[i];
            if (entry != null) {
                put(entries, i, entry);
            }
        }
    }

    /** First those that find their address free, then the rest. */
    private void moveIn(@Nullable Entry[] old, @Nullable Entry[] entries) {
        for (Entry entry : old) {
            if (entry != null && entries[Addresses.positionIn(entries, entry.address)] == null) {
                entries[Addresses.positionIn(entries, entry.address)] = entry;
            }
        }
        int free = 0;
        for (Entry entry : old) {
            if (entry != null && entries[Addresses.positionIn(entries, entry.address)] != entry) {
                while (entries[free] != null) {
                    free++;
                }
                put(entries, free, entry);
            }
        }
    }

    @DontInline
    private @Nullable Entry search(@Nullable Entry[] entries, Object key, int address) {
        int[] cells = index;
        int mask = cells.length - 1;
        int hash = Addresses.hashOf(address);
        for (int i = hash; ; i++) {
            int cell = cells[i & mask];
            if (cell == 0) {
                return null;
            }
            Entry entry = ((cell ^ hash) & ~mask) == 0 ? entries[(cell & mask) - 1] : null;
            if (entry != null && entry.get() == key) {
                return entry;
            }
        }
    }
}
