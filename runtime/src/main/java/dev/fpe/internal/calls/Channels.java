package dev.fpe.internal.calls;

import dev.fpe.internal.ColdPaths;
import java.util.Arrays;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Finds the current thread's channel, through a cache that is cheaper than a thread-local and pins no thread. */
public final class Channels {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();

    /** Read by offset, because a subclass can override {@code getId}. */
    private static final long THREAD_ID = UNSAFE.objectFieldOffset(Thread.class, "tid");

    private static final int CACHE_SIZE = 1_024;
    private static final Channel[] CACHE = new Channel[CACHE_SIZE];
    private static final ThreadLocal<Channel> OWN = new ThreadLocal<>();

    static {
        Arrays.fill(CACHE, new Channel(-1));
    }

    private Channels() {}

    @ForceInline
    public static Channel current() {
        return current(0);
    }

    /** For rewritten code, where {@code place} stands for the method. */
    @ForceInline
    public static Channel current(int place) {
        long id = UNSAFE.getLong(Thread.currentThread(), THREAD_ID);
        Channel cached = CACHE[(int) id & (CACHE_SIZE - 1)];
        if (cached.threadId == id) {
            return cached;
        }
        ColdPaths.enter(ColdPaths.THREAD, place);
        return own(id);
    }

    @DontInline
    private static Channel own(long id) {
        Channel channel = OWN.get();
        if (channel == null) {
            channel = new Channel(id);
            OWN.set(channel);
        }
        CACHE[(int) id & (CACHE_SIZE - 1)] = channel;
        return channel;
    }
}
