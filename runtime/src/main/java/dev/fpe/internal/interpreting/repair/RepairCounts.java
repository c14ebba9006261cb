package dev.fpe.internal.interpreting.repair;

import dev.fpe.internal.findings.Tally;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How many values {@code action=repair} has replaced, by the finding of their origin. */
public final class RepairCounts {
    private static final Map<Tally, LongAdder> COUNTS = new ConcurrentHashMap<>();

    private static volatile @Nullable Consumer<Tally> listener;

    private RepairCounts() {}

    /** The listener hears of each finding's first repair, and must not throw. */
    public static void reportTo(Consumer<Tally> newListener) {
        listener = newListener;
    }

    public static long of(Tally tally) {
        LongAdder count = COUNTS.get(tally);
        return count == null ? 0 : count.sum();
    }

    static void add(Tally tally) {
        LongAdder count = COUNTS.get(tally);
        if (count == null) {
            LongAdder first = new LongAdder();
            first.increment();
            count = COUNTS.putIfAbsent(tally, first);
        }
        Consumer<Tally> current = listener;
        if (count != null) {
            count.increment();
        } else if (current != null) {
            current.accept(tally);
        }
    }
}
