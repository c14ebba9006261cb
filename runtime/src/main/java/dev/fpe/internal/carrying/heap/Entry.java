package dev.fpe.internal.carrying.heap;

import java.lang.ref.WeakReference;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * A key of a {@link WeakTable} with whatever a subclass keeps for it. It is no reference itself: the collector holds on
 * to a reference that it has just cleared, and a shadow must be free to go in that same pause.
 */
class Entry {
    private final WeakReference<Object> key;

    /** Set by the table: the place that the key's identity hash code stands for. */
    int address;

    Entry(Object key) {
        this.key = new WeakReference<>(key);
    }

    @ForceInline
    final @Nullable Object get() {
        return key.get();
    }

    final boolean isDead() {
        return key.refersTo(null);
    }

    /** Lets go of what is kept, since a running method may still cache the entry. */
    void release() {}

    long keptBytes() {
        return 0;
    }
}
