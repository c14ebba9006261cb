package dev.fpe.internal;

import org.jspecify.annotations.Nullable;

/** Tells the user of whatever limits the audit. */
public final class Notices {
    private static volatile @Nullable Receiver receiver;

    private Notices() {}

    public static void sendTo(Receiver newReceiver) {
        receiver = newReceiver;
    }

    public static void post(String text) {
        Receiver current = receiver;
        if (current != null) {
            current.notice(text);
        }
    }

    /** It must not throw, and may hear the same words again. */
    public interface Receiver {
        void notice(String text);
    }
}
