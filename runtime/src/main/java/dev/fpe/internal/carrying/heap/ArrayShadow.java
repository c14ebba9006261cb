package dev.fpe.internal.carrying.heap;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** The entry of one array, with its elements' shadows. Room for them is made at the first store of a shadow. */
public final class ArrayShadow extends Entry {
    private final int length;
    private int[] slots;
    private boolean untracked;
    private int inspections;

    ArrayShadow(Object array, int[] slots) {
        super(array);
        this.slots = slots;
        length = Array.getLength(array);
        // Readers take no lock, and must not see the entry before its fields.
        VarHandle.storeStoreFence();
    }

    public boolean holdsShadows() {
        return slots.length > 0;
    }

    @ForceInline
    public double load(int index, double value) {
        return index >= 0 && index < length ? Slots.load(length, index, value, slots) : 0;
    }

    /** Returns false if there is no room. */
    @ForceInline
    boolean store(int index, double value, double shadow) {
        return index >= 0 && index < length && Slots.store(length, index, value, shadow, slots);
    }

    /** Whether to look at every element now. A large array is looked at ever more rarely, to keep loops linear. */
    public boolean isDueForInspection(int length) {
        return length <= 1_024 || Integer.bitCount(++inspections) == 1;
    }

    @ForceInline
    int[] slots() {
        return slots;
    }

    boolean needsRoom() {
        return !holdsShadows() && !untracked;
    }

    @DontInline
    synchronized void makeRoom() {
        if (needsRoom()) {
            int[] room = ShadowMemory.allocate(Slots.sizeFor(length), address);
            untracked = room == null || length == 0;
            slots = room == null ? Slots.NONE : room;
        }
    }

    @Override
    long keptBytes() {
        return (long) Integer.BYTES * slots.length;
    }

    @Override
    void release() {
        slots = Slots.NONE;
    }
}
