package dev.fpe.internal.carrying.heap;

/** How much room the JVM's heap has. */
final class HeapRoom {
    static final long TOTAL = Runtime.getRuntime().maxMemory();

    private HeapRoom() {}

    static long freeBytes() {
        Runtime runtime = Runtime.getRuntime();
        return TOTAL - runtime.totalMemory() + runtime.freeMemory();
    }
}
