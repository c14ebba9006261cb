package dev.fpe.internal.carrying;

import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/** Where carrying ends: a value that goes to unaudited code leaves its shadow here. */
public final class Boundary {
    @Stable
    private static @Nullable Watcher watcher;

    private Boundary() {}

    /** Only once, since compiled code takes the watcher as a constant. */
    public static void watchWith(Watcher onlyWatcher) {
        watcher = onlyWatcher;
    }

    @ForceInline
    public static void isLeaving(double value, double shadow, int site) {
        Watcher current = watcher;
        if (current != null) {
            current.isLeaving(value, shadow, site);
        }
    }

    public static void hasLeft(double value, double shadow, int site) {
        Watcher current = watcher;
        if (current != null) {
            current.hasLeft(value, shadow, site);
        }
    }

    /** The side that knows what a shadow means. */
    public interface Watcher {
        /** It may throw, and so stop the value. */
        void isLeaving(double value, double shadow, int site);

        /** Found out during some later call, which an exception must not hit. */
        void hasLeft(double value, double shadow, int site);
    }
}
