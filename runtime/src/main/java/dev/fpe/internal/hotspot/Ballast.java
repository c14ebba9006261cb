package dev.fpe.internal.hotspot;

import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.DontInline;

/**
 * Lets short-lived shadows die young. Each survives one collection, and the survivor space is an eighth of eden. What
 * overflows it is promoted, and a promoted weak reference keeps its array too, so a churn of small arrays would fill
 * the old generation. Garbage allocated beside each shadow keeps the survivors' share low, and costs a pointer bump.
 */
public final class Ballast {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final int RATIO = 9;

    /** Larger shadows are few, and their ballast would be a humongous object. */
    private static final int LARGEST_SHADOW = 16_384;

    private Ballast() {}

    public static void addFor(long shadowBytes) {
        if (shadowBytes <= LARGEST_SHADOW) {
            try {
                allocate(RATIO * (int) shadowBytes);
            } catch (OutOfMemoryError full) {
                // The shadow's own allocation will tell whether there is room for it.
            }
        }
    }

    /** Returned from a call, so that the JIT compiler cannot leave it out. */
    @DontInline
    private static Object allocate(int bytes) {
        return UNSAFE.allocateUninitializedArray(byte.class, bytes);
    }
}
