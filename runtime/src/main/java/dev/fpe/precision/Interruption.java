package dev.fpe.precision;

/** Lets a computation with many digits be cancelled. */
final class Interruption {
    private Interruption() {}

    /** The thread stays interrupted, for whoever runs it to see. */
    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new PrecisionException("the computation was interrupted");
        }
    }
}
