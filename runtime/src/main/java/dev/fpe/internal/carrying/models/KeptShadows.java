package dev.fpe.internal.carrying.models;

import dev.fpe.internal.Notices;
import dev.fpe.internal.carrying.heap.ShadowMemory;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values with their shadows, kept while the JDK moves the bare values about. They give way when the heap is full. */
final class KeptShadows {
    private static final int SMALLEST = 16;
    private static final int LONGEST = 1 << 29;

    private final boolean keepsOrder;

    /** Each value, then its shadow. */
    private SoftReference<double[]> pairs = new SoftReference<>(new double[0]);

    private boolean started;
    private long exactBeforeStart;
    private int size;
    private int read;
    private boolean sorted;

    private KeptShadows(boolean keepsOrder, boolean started) {
        this.keepsOrder = keepsOrder;
        this.started = started;
    }

    /** For values that come back in their order. It holds nothing until the first shadow. */
    static KeptShadows inOrder() {
        return new KeptShadows(true, false);
    }

    /** It holds nothing until the first shadow. */
    static KeptShadows inAnyOrder() {
        return new KeptShadows(false, false);
    }

    static KeptShadows whole() {
        return new KeptShadows(false, true);
    }

    synchronized void add(double value, double shadow) {
        started |= shadow != 0;
        if (!started) {
            exactBeforeStart += keepsOrder ? 1 : 0;
            return;
        }
        double[] held = pairs();
        if (held != null && 2 * size == held.length) {
            held = copyOf(held, Math.max(SMALLEST, 2 * size));
        }
        if (held != null) {
            held[2 * size] = value;
            held[2 * size++ + 1] = shadow;
            sorted = false;
        }
    }

    /** The shadow of the next value, whether the values come back in their first order, sorted, or in no order. */
    synchronized double next(double value) {
        if (!started || exactBeforeStart-- > 0) {
            return 0;
        }
        if (!sorted && !isNext(pairs(), value)) {
            sort();
        }
        double[] held = pairs();
        if (held == null || isNext(held, value)) {
            return held == null ? 0 : held[2 * read++ + 1];
        }
        int first = firstNotBelow(held, 2, size, value);
        int last = firstNotBelow(held, 2, size, Math.nextUp(value)) - 1;
        // Equal values with different shadows cannot be told apart, and a guess could invent a finding.
        boolean agree =
                first <= last && haveOneShadow(held, first, last) && haveOneShadow(held, first, (first + last) >>> 1);
        return agree ? held[2 * first + 1] : 0;
    }

    /** Sorts the values that have not been read. Equal values keep their order. */
    synchronized void sort() {
        double[] held = pairs();
        int unread = size - read;
        sorted = true;
        if (held == null || !hasRoomFor(4L * unread)) {
            return;
        }
        try {
            double[] ordered = new double[unread];
            for (int i = 0; i < unread; i++) {
                ordered[i] = held[2 * (read + i)];
            }
            Arrays.sort(ordered);
            double[] moved = new double[2 * unread];
            int[] taken = new int[unread];
            for (int i = read; i < size; i++) {
                int first = firstNotBelow(ordered, 1, unread, held[2 * i]);
                System.arraycopy(held, 2 * i, moved, 2 * (first + taken[first]++), 2);
            }
            pairs = new SoftReference<>(moved);
            size = unread;
            read = 0;
        } catch (OutOfMemoryError full) {
            pairs.clear();
        }
    }

    synchronized boolean holdsShadows() {
        return started && pairs() != null;
    }

    synchronized int size() {
        return size;
    }

    /** Null once there was no memory for them. */
    synchronized double @Nullable [] pairs() {
        double[] held = pairs.get();
        if (held == null && size >= 0) {
            size = -1;
            Notices.post("there was no memory to follow errors through a sort or a stream; raise -Xmx");
        }
        return held;
    }

    private double @Nullable [] copyOf(double[] held, int count) {
        try {
            if (hasRoomFor(2L * count)) {
                pairs = new SoftReference<>(Arrays.copyOf(held, 2 * count));
            }
        } catch (OutOfMemoryError full) {
            pairs.clear();
        }
        return pairs();
    }

    private boolean hasRoomFor(long doubles) {
        boolean fits = doubles <= LONGEST && ShadowMemory.hasRoomFor(Double.BYTES * doubles);
        if (!fits) {
            pairs.clear();
        }
        return fits;
    }

    private boolean isNext(double @Nullable [] held, double value) {
        return held != null && read < size && Double.compare(held[2 * read], value) == 0;
    }

    private static boolean haveOneShadow(double[] pairs, int one, int other) {
        return Double.doubleToRawLongBits(pairs[2 * one + 1]) == Double.doubleToRawLongBits(pairs[2 * other + 1]);
    }

    private static int firstNotBelow(double[] ordered, int stride, int count, double value) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Double.compare(ordered[stride * middle], value) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
