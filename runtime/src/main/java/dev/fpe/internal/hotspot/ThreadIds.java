package dev.fpe.internal.hotspot;

import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.ForceInline;

/** Reads a thread's id by its offset, because a subclass can override {@code getId}. */
public final class ThreadIds {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final long OFFSET = UNSAFE.objectFieldOffset(Thread.class, "tid");

    private ThreadIds() {}

    @ForceInline
    public static long current() {
        return UNSAFE.getLong(Thread.currentThread(), OFFSET);
    }
}
