package dev.fpe.internal.carrying.calls;

import dev.fpe.internal.hotspot.ColdPaths;
import dev.fpe.internal.hotspot.ThreadIds;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * Gives each thread a channel: a block of native memory that is handed on when the thread has ended, and never freed.
 * Its address is worked out from the thread's id. The JIT compiler can tell that two such addresses are one, as it
 * cannot for objects from a table or places in an array, and so passes the shadows of an inlined call in registers.
 */
public final class Channels {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();

    private static final int COUNT = 512;
    private static final AtomicReferenceArray<@Nullable WeakReference<Thread>> HOLDERS =
            new AtomicReferenceArray<>(COUNT);

    /** Not final: the JIT compiler would merge a constant with each offset, and lose sight of their common base. */
    @SuppressWarnings("FieldCanBeFinal")
    private static long firstChannel = allocate(COUNT);

    private Channels() {}

    /** The current thread's channel. In rewritten code, {@code place} stands for the line or the method. */
    @ForceInline
    public static long current(int place) {
        long id = ThreadIds.current();
        long channel = firstChannel + (id & (COUNT - 1)) * Layout.BYTES;
        if (UNSAFE.getLong(null, channel + Layout.HOLDER) == id) {
            // This changes nothing, but lets the JIT compiler drop the test at the call's other end.
            UNSAFE.putLong(null, channel + Layout.HOLDER, id);
            return channel;
        }
        ColdPaths.enter(ColdPaths.THREAD, place);
        return claim(channel, id);
    }

    /** Cleared channels in a row, of which no two share a cache line. */
    static long allocate(int count) {
        long first = (UNSAFE.allocateMemory((count + 1L) * Layout.BYTES) + Layout.BYTES - 1) & -Layout.BYTES;
        UNSAFE.setMemory(first, (long) count * Layout.BYTES, (byte) 0);
        return first;
    }

    static long cleared(long channel) {
        UNSAFE.setMemory(channel, Layout.BYTES, (byte) 0);
        return channel;
    }

    /** A thread that finds its place held keeps a spare for good, so that no call is split over two channels. */
    @DontInline
    private static long claim(long channel, long id) {
        long spare = SpareChannels.held();
        if (spare != 0) {
            return spare;
        }
        int index = (int) id & (COUNT - 1);
        WeakReference<Thread> holder = HOLDERS.get(index);
        Thread thread = holder == null ? null : holder.get();
        if ((thread != null && thread.isAlive())
                || !HOLDERS.compareAndSet(index, holder, new WeakReference<>(Thread.currentThread()))) {
            return SpareChannels.take();
        }
        UNSAFE.putLong(null, cleared(channel) + Layout.HOLDER, id);
        return channel;
    }
}
