package dev.fpe.internal.hotspot;

/** A rough counter for each thread, with no lock. Threads that share one may lose each other's counts. */
final class ThreadCounters {
    private static final int COUNT = 32;

    /** Keeps each in a cache line of its own. */
    private static final int STRIDE = 32;

    private final int[] counters = new int[COUNT * STRIDE];

    /** Returns the new count. */
    int add(int amount) {
        int place = place();
        int count = counters[place] + amount;
        counters[place] = count;
        return count;
    }

    void clear() {
        counters[place()] = 0;
    }

    private static int place() {
        return ((int) ThreadIds.current() & (COUNT - 1)) * STRIDE;
    }
}
