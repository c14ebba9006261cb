package dev.fpe.internal.carrying.models;

import java.util.Spliterator;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shows each element of one of the JDK's sources to a watcher, and splits as that source does. A stage such as {@code peek}
 * would not: {@code concat} and {@code spliterator} split a stream with stages in another way, and a parallel sum changes.
 */
final class WatchedSource implements Spliterator.OfDouble {
    private final Spliterator.OfDouble source;
    private final DoubleConsumer watcher;

    private WatchedSource(Spliterator.OfDouble source, DoubleConsumer watcher) {
        this.source = source;
        this.watcher = watcher;
    }

    /** Takes a sequential stream that has no stage yet. */
    static DoubleStream of(DoubleStream source, DoubleConsumer watcher) {
        return StreamSupport.doubleStream(new WatchedSource(source.spliterator(), watcher), false);
    }

    @Override
    public Spliterator.@Nullable OfDouble trySplit() {
        Spliterator.OfDouble prefix = source.trySplit();
        return prefix == null ? null : new WatchedSource(prefix, watcher);
    }

    @Override
    public boolean tryAdvance(DoubleConsumer action) {
        return source.tryAdvance(watcher.andThen(action));
    }

    @Override
    public void forEachRemaining(DoubleConsumer action) {
        source.forEachRemaining(watcher.andThen(action));
    }

    @Override
    public long estimateSize() {
        return source.estimateSize();
    }

    @Override
    public int characteristics() {
        return source.characteristics();
    }
}
