package dev.fpe.internal.hotspot;

import dev.fpe.internal.Settings;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.DontInline;
import org.jspecify.annotations.Nullable;

/**
 * Lets short-lived shadows die young. Each survives one collection, and the survivor space is an eighth of eden. What
 * overflows it is promoted, and a promoted weak reference keeps its array too, so a churn of small arrays would fill
 * the old generation. Garbage allocated beside the shadows keeps the survivors' share low, and costs a pointer bump.
 */
public final class Ballast {
    /** The concurrent collectors have no such space, and garbage only makes them fall behind. */
    public static final boolean HELPS =
            !Settings.PORTABLE && !JvmFlags.anyContains("UseZGC") && !JvmFlags.anyContains("UseShenandoahGC");

    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final int RATIO = 12;

    /** Larger shadows are few, and their ballast would be a humongous object. */
    private static final int LARGEST_SHADOW = 16_384;

    /** In lumps it is never touched, and leaves the shadows side by side in the cache. */
    private static final int LUMP = 65_536;

    private static final ThreadCounters OWED = new ThreadCounters();

    private Ballast() {}

    public static void addFor(long shadowBytes) {
        if (shadowBytes <= LARGEST_SHADOW) {
            try {
                owe(RATIO * (int) shadowBytes);
            } catch (OutOfMemoryError full) {
                // The shadow's own allocation will tell whether there is room for it.
            }
        }
    }

    /** Returns the lump, so that the JIT compiler cannot leave it out. */
    @DontInline
    private static @Nullable Object owe(int bytes) {
        int owed = OWED.add(bytes);
        if (owed < LUMP) {
            return null;
        }
        OWED.clear();
        return UNSAFE.allocateUninitializedArray(byte.class, owed);
    }
}
