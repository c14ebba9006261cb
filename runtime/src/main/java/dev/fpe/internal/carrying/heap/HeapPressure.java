package dev.fpe.internal.carrying.heap;

import dev.fpe.internal.hotspot.Ballast;
import dev.fpe.internal.hotspot.JvmFlags;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps dead shadows from filling the heap. A shadow outlives its array by one collection, so a collector that waits
 * for a full heap would find no room, and drop the live shadows as well.
 */
final class HeapPressure {
    private static final int SAMPLE = 64;
    private static final AtomicLong SINCE_CHECK = new AtomicLong();

    /** After collections that did not make room, a request as large sets off no more for this long. */
    private static final long PAUSE_NANOS = 10_000_000_000L;

    /** So many deaths in one collection show a churn. */
    private static final int CHURN = 10_000;

    /** Shadows that are few, or that live on, need no ballast. */
    private static boolean churning;

    private static long refusedAt;
    private static long refusedBytes = Long.MAX_VALUE;

    /** What the shadows that survived a collection weigh. Waiting for twice that keeps collections rare. */
    private static long aliveBytes;

    private HeapPressure() {}

    /**
     * Counts what is about to be allocated. The caller must hold no table's lock.
     *
     * @param hash picks a sample of the small shadows, so that threads seldom meet at the counter
     */
    static void charge(long bytes, int hash) {
        if (churning && Ballast.HELPS) {
            Ballast.addFor(bytes);
        }
        boolean small = bytes < HeapRoom.TOTAL / (256 * SAMPLE);
        if (small && hash % SAMPLE != 0) {
            return;
        }
        long sampled = small ? SAMPLE * bytes : bytes;
        ShadowBudget.allocated(sampled);
        if (SINCE_CHECK.addAndGet(sampled) > HeapRoom.TOTAL / 16) {
            SINCE_CHECK.set(0);
            churning = true;
            if (HeapRoom.freeBytes() < HeapRoom.TOTAL / 3) {
                relieve();
            }
        }
    }

    static void noteDeaths(int count) {
        if (count > CHURN) {
            churning = true;
        }
    }

    /** A failed attempt would clear the program's soft references and trip ExitOnOutOfMemoryError. */
    static boolean hasRoomFor(long bytes) {
        return bytes < HeapRoom.TOTAL / 64 || fits(bytes) || (2 * bytes < HeapRoom.TOTAL && makeRoomFor(bytes));
    }

    private static synchronized void relieve() {
        ShadowMemory.sweep();
        long held = ShadowMemory.heldBytes();
        ShadowBudget.measured(held);
        aliveBytes = Math.min(aliveBytes, held);
        if (held > Math.max(HeapRoom.TOTAL / 8, 2 * aliveBytes)) {
            if (collect() && HeapRoom.freeBytes() + (held - aliveBytes) < HeapRoom.TOTAL / 4) {
                ShadowBudget.holdAt(aliveBytes);
            }
        }
    }

    private static synchronized boolean makeRoomFor(long bytes) {
        if (bytes >= refusedBytes && System.nanoTime() - refusedAt < PAUSE_NANOS) {
            return false;
        }
        // The first collection finds the dead arrays, and the second frees their shadows.
        for (int pass = 0; pass < 2 && !fits(bytes); pass++) {
            if (!collect()) {
                // Garbage cannot be told from live objects then, and only an attempt makes the JVM collect it.
                return 4 * bytes < HeapRoom.TOTAL && !JvmFlags.anyContains("OnOutOfMemoryError");
            }
        }
        boolean fits = fits(bytes);
        refusedAt = System.nanoTime();
        refusedBytes = fits ? Long.MAX_VALUE : bytes;
        return fits;
    }

    /** Returns false where the JVM ignores the request, as under DisableExplicitGC. */
    private static boolean collect() {
        WeakReference<Object> garbage = new WeakReference<>(new Object());
        System.gc();
        ShadowMemory.sweep();
        aliveBytes = ShadowMemory.heldBytes();
        return garbage.refersTo(null);
    }

    /** Half of what is free fits whole in one of the generations, and leaves the program the other half. */
    private static boolean fits(long bytes) {
        return 2 * bytes <= HeapRoom.freeBytes();
    }
}
