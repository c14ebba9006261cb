package dev.fpe.internal.calls;

import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Channels for the threads whose own place a live thread holds. One is used again once its thread is collected. */
final class SpareChannels {
    private static final ThreadLocal<long[]> HELD = new ThreadLocal<>();
    private static final ReferenceQueue<long[]> ENDED = new ReferenceQueue<>();

    /** A reference is queued only while it is reachable itself. */
    private static final Set<Loan> LOANS = ConcurrentHashMap.newKeySet();

    private SpareChannels() {}

    /** The current thread's spare, or 0. */
    static long held() {
        long[] held = HELD.get();
        return held == null ? 0 : held[0];
    }

    static long take() {
        Loan ended = (Loan) ENDED.poll();
        long[] held = {ended != null && LOANS.remove(ended) ? Channels.cleared(ended.channel) : Channels.allocate(1)};
        LOANS.add(new Loan(held));
        HELD.set(held);
        return held[0];
    }

    private static final class Loan extends PhantomReference<long[]> {
        final long channel;

        Loan(long[] held) {
            super(held, ENDED);
            channel = held[0];
        }
    }
}
