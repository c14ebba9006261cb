package dev.fpe.internal;

import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/** Numbers the objects that rewritten code refers to. Compiled code takes an entry as a constant. */
public final class ConstantTable<T> {
    private static final int CHUNK_BITS = 10;
    private static final int CHUNK = 1 << CHUNK_BITS;

    @Stable
    private final Object[][] chunks;

    /** Number 0 is never given, so that it can mean "none". */
    private volatile int next = 1;

    public ConstantTable(int numberBits) {
        chunks = new Object[1 << (numberBits - CHUNK_BITS)][];
    }

    /** Returns the entry's number, or 0 when the table is full. */
    public synchronized int add(T entry) {
        int number = next;
        int chunk = number >>> CHUNK_BITS;
        if (chunk == chunks.length) {
            return 0;
        }
        if (chunks[chunk] == null) {
            chunks[chunk] = new Object[CHUNK];
        }
        chunks[chunk][number & (CHUNK - 1)] = entry;
        next = number + 1;
        return number;
    }

    /** For a table that goes by the numbers of another. Rising numbers must be given, and those between them find nothing. */
    public synchronized void put(int number, T entry) {
        while (next < number) {
            if (chunks[next >>> CHUNK_BITS] == null) {
                chunks[next >>> CHUNK_BITS] = new Object[CHUNK];
            }
            next++;
        }
        add(entry);
    }

    @ForceInline
    @SuppressWarnings("unchecked")
    public T get(int number) {
        return (T) chunks[number >>> CHUNK_BITS][number & (CHUNK - 1)];
    }

    /** Like {@link #get}, for a number that may never have been given. */
    @ForceInline
    public @Nullable T find(int number) {
        return number > 0 && number < next ? get(number) : null;
    }

    public int size() {
        return next - 1;
    }
}
