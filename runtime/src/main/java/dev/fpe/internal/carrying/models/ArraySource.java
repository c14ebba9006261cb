package dev.fpe.internal.carrying.models;

import dev.fpe.internal.carrying.calls.InFlight;
import dev.fpe.internal.carrying.heap.ArrayShadow;
import dev.fpe.internal.carrying.heap.ArrayShadows;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Streams an array with its shadows. It splits as the JDK's source does, so that a parallel sum keeps its bits. */
final class ArraySource implements Spliterator.OfDouble {
    private final double[] array;
    private final int end;
    private int next;

    ArraySource(double[] array, int from, int to) {
        this.array = array;
        this.next = from;
        this.end = to;
    }

    @Override
    public Spliterator.@Nullable OfDouble trySplit() {
        int from = next;
        int middle = (from + end) >>> 1;
        if (from >= middle) {
            return null;
        }
        next = middle;
        return new ArraySource(array, from, middle);
    }

    @Override
    public boolean tryAdvance(DoubleConsumer action) {
        Objects.requireNonNull(action);
        if (next >= end) {
            return false;
        }
        int index = next++;
        double value = array[index];
        action.accept(InFlight.put(value, ArrayShadows.load(array, index, value)));
        return true;
    }

    @Override
    public void forEachRemaining(DoubleConsumer action) {
        Objects.requireNonNull(action);
        ArrayShadow entry = null;
        int from = next;
        next = end;
        for (int i = from; i < end; i++) {
            double value = array[i];
            entry = ArrayShadows.ofVariable(array, entry);
            action.accept(InFlight.put(value, ArrayShadows.load(value, i, entry)));
        }
    }

    @Override
    public long estimateSize() {
        return (long) end - next;
    }

    @Override
    public int characteristics() {
        return ORDERED | IMMUTABLE | SIZED | SUBSIZED;
    }
}
