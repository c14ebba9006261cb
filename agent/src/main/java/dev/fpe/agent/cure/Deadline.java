package dev.fpe.agent.cure;

import java.time.Duration;

/** A point in time. The search ends by the work that it has done, and by the clock only on a slow machine. */
record Deadline(long nanos) {
    static Deadline in(Duration time) {
        return new Deadline(System.nanoTime() + time.toNanos());
    }

    Deadline earlierBy(Duration time) {
        return new Deadline(nanos - time.toNanos());
    }

    boolean hasPassed() {
        return System.nanoTime() - nanos > 0;
    }
}
