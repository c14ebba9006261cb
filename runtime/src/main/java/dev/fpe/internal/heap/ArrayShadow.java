package dev.fpe.internal.heap;

import java.util.Arrays;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** The errors of one array's elements. Room for them is made at the first store of an error. */
public final class ArrayShadow extends WeakTable.Entry {
    /** Three to an element: the error's two halves, and the seal. */
    private int @Nullable [] slots;

    private boolean untracked;
    private int inspections;

    ArrayShadow(Object array) {
        super(array);
    }

    public boolean holdsErrors() {
        return slots != null;
    }

    @ForceInline
    public double load(int index, double value) {
        int[] current = slots;
        if (current == null) {
            return 0;
        }
        int at = 3 * index;
        int seal = current[at + 2];
        double error = Double.longBitsToDouble((long) current[at] << 32 | (current[at + 1] & 0xffff_ffffL));
        return seal == Seals.narrow(value, error) ? error : 0;
    }

    /** Whether to look at every element now. A large array is looked at ever more rarely, to keep loops linear. */
    public boolean isDueForInspection(int length) {
        return length <= 1_024 || Integer.bitCount(++inspections) == 1;
    }

    /** Returns false if there is no room yet. */
    @ForceInline
    boolean store(int index, double value, double error) {
        int[] current = slots;
        if (current == null) {
            return false;
        }
        int at = 3 * index;
        long bits = Double.doubleToRawLongBits(error);
        current[at + 2] = Seals.narrow(value, error);
        current[at] = (int) (bits >>> 32);
        current[at + 1] = (int) bits;
        return true;
    }

    boolean needsRoom() {
        return slots == null && !untracked;
    }

    synchronized void makeRoom(int length) {
        if (needsRoom()) {
            slots = ShadowMemory.allocate(3L * length);
            untracked = slots == null;
        }
    }

    /** Copies as {@link System#arraycopy} does. A source without errors clears the range. */
    void copy(@Nullable ArrayShadow source, int from, int to, int length) {
        int[] target = slots;
        int[] origin = source == null ? null : source.slots;
        if (target != null && origin != null) {
            System.arraycopy(origin, 3 * from, target, 3 * to, 3 * length);
        } else if (target != null) {
            Arrays.fill(target, 3 * to, 3 * (to + length), 0);
        }
    }

    @Override
    void release() {
        slots = null;
    }
}
