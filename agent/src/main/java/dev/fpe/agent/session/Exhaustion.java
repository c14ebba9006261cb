package dev.fpe.agent.session;

import dev.fpe.internal.carrying.heap.ShadowMemory;
import dev.fpe.internal.hotspot.JvmFlags;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Notices when the program runs out of heap or stack, which the agent's shadows may be to blame for. */
final class Exhaustion implements Thread.UncaughtExceptionHandler {
    private static final String HEAP =
            "the heap ran full, and the agent may be the cause: objects of floating-point fields take up"
                    + " to 3 times their size. Raise -Xmx, or name their classes in excludes";
    private static final String STACK =
            "the stack overflowed, and the agent may be the cause: audited methods take up to 4 times"
                    + " their stack. Raise -Xss, or name the recursive method in excludes";

    /** Made ahead, since there may be no room to make it when it is needed. */
    private final byte[] aboutTheHeap = ("[fpe] " + HEAP + System.lineSeparator()).getBytes(StandardCharsets.UTF_8);

    /** The JVM clears it before it throws an OutOfMemoryError, on whichever thread. Reading it keeps it from ageing. */
    private final SoftReference<Object> room = new SoftReference<>(new Object());

    private volatile boolean heapRanShort;
    private volatile boolean heapRanOut;
    private volatile boolean stackRanOut;
    private boolean saidLastWords;

    /** A thread with a handler of its own is left to that. */
    @SuppressWarnings("ReferenceEquality")
    void watch(Thread main) {
        if (main.getUncaughtExceptionHandler() == main.getThreadGroup()) {
            main.setUncaughtExceptionHandler(this);
        }
    }

    void checkHeap() {
        heapRanShort |=
                room.get() == null && !JvmFlags.anyContains("UseShenandoahGC") && !JvmFlags.anyContains("SoftRefLRU");
    }

    /** For a heap so full that no summary can be made. */
    synchronized void sayLastWords() {
        if (!saidLastWords) {
            saidLastWords = true;
            Log.lastWords(aboutTheHeap);
        }
    }

    List<String> advice() {
        checkHeap();
        List<String> advice = new ArrayList<>();
        if (heapRanOut || (heapRanShort && !ShadowMemory.wasDropped())) {
            advice.add(HEAP);
        }
        if (stackRanOut) {
            advice.add(STACK);
        }
        return advice;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        try {
            heapRanOut |= failure instanceof OutOfMemoryError;
            stackRanOut |= failure instanceof StackOverflowError;
            ThreadGroup group = thread.getThreadGroup();
            if (group != null) {
                group.uncaughtException(thread, failure);
            }
        } catch (OutOfMemoryError stillFull) {
            // The JVM will find no room to run its shutdown hooks either.
            sayLastWords();
            throw stillFull;
        }
    }
}
