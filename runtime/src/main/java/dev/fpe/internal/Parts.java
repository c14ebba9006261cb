package dev.fpe.internal;

import java.util.ArrayList;
import java.util.List;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.DontInline;

/** The agent moves parts of a very long method into methods of their own. This keeps those out of stack traces. */
public final class Parts {
    private static final String MARK = "$fpe$part";
    private static final String CONSTRUCTOR = "<init>";
    private static final String OF_CONSTRUCTOR = "new";

    /** Causes can form a ring. */
    private static final int MOST_CAUSES = 16;

    private Parts() {}

    public static String nameOf(String host, int number) {
        return (host.equals(CONSTRUCTOR) ? OF_CONSTRUCTOR : host) + MARK + number;
    }

    /** The name of the method that a part was moved from, and any other name as it is. */
    public static String hostOf(String method) {
        int mark = method.lastIndexOf(MARK);
        String host = mark < 0 ? method : method.substring(0, mark);
        return mark >= 0 && host.equals(OF_CONSTRUCTOR) ? CONSTRUCTOR : host;
    }

    /** An exception is leaving a part. */
    @DontInline
    public static void leave(Throwable thrown) {
        try {
            Throwable each = thrown;
            for (int i = 0; each != null && i < MOST_CAUSES; i++, each = each.getCause()) {
                mend(each);
                for (Throwable suppressed : each.getSuppressed()) {
                    mend(suppressed);
                }
            }
        } catch (RuntimeException | VirtualMachineError noRoomOrOverridden) {
            // The program must get its own exception, with whatever trace.
        }
    }

    /** Makes one frame of each part and its host, with the part's line. The hosts' elements are changed. */
    public static StackTraceElement[] merged(StackTraceElement[] trace) {
        List<StackTraceElement> kept = new ArrayList<>();
        for (int i = 0; i < trace.length; i++) {
            if (trace[i].getMethodName().contains(MARK) && i + 1 < trace.length) {
                // A new element would print its class loader, as the JVM's own do not.
                Unsafe unsafe = Unsafe.getUnsafe();
                unsafe.putInt(
                        trace[i + 1],
                        unsafe.objectFieldOffset(StackTraceElement.class, "lineNumber"),
                        trace[i].getLineNumber());
            } else {
                kept.add(trace[i]);
            }
        }
        return kept.toArray(new StackTraceElement[0]);
    }

    private static void mend(Throwable thrown) {
        StackTraceElement[] trace = thrown.getStackTrace();
        StackTraceElement[] merged = merged(trace);
        if (merged.length < trace.length) {
            thrown.setStackTrace(merged);
        }
    }
}
