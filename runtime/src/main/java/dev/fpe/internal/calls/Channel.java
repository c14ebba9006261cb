package dev.fpe.internal.calls;

import dev.fpe.internal.findings.Losses;
import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * Carries the errors of one thread's arguments and results. The caller announces the callee's signature, and an audited
 * callee takes the announcement; one that nobody takes was made to unaudited code, so its values have left. An error is
 * accepted only beside the very bits that it was sent with.
 */
public final class Channel {
    /** An announcement is a signature's token plus one of these, which says what was sent. */
    public static final int EXACT_ARGUMENTS = 1;

    public static final int ARGUMENT_ERRORS = 2;

    private static final int MODES = 4;

    /** Neighbouring channels belong to other threads, so the hot slots keep a cache line's distance from the ends. */
    private static final int PADDING = 8;

    private static final int USUAL_ARGUMENTS = 6;

    final long threadId;

    private final InFlight inFlight = new InFlight();

    private int announced;
    private int callSite;
    private int sent;
    private long resultBits;
    private double resultError;

    /** For each floating-point argument its bits, then its error's. */
    private long[] arguments = new long[2 * PADDING + 2 * USUAL_ARGUMENTS];

    Channel(long threadId) {
        this.threadId = threadId;
    }

    /** Stands for a name and descriptor. A collision is harmless unless the values' bits match as well. */
    public static int tokenOf(String signature) {
        return (signature.hashCode() | 1) * MODES;
    }

    public InFlight inFlight() {
        return inFlight;
    }

    /** Announces a call whose arguments are exact, for the sake of its result. */
    @ForceInline
    public void call(int announcement) {
        if (announced != 0) {
            abandon();
        }
        announced = announcement;
    }

    /** Announces a call, whose floating-point arguments {@link #pass} sends next. */
    @ForceInline
    public Channel call(int announcement, int site) {
        call(announcement);
        callSite = site;
        return this;
    }

    @ForceInline
    public Channel pass(double value, double error, int index) {
        int at = PADDING + 2 * index;
        if (index >= USUAL_ARGUMENTS && arguments.length < at + 2 + PADDING) {
            arguments = Arrays.copyOf(arguments, 2 * at);
        }
        long[] slots = arguments;
        slots[at + 1] = Double.doubleToRawLongBits(error);
        slots[at] = Double.doubleToRawLongBits(value);
        sent = index + 1;
        return this;
    }

    /** Takes the announcement. Returns what {@link #argument} and {@link #give} need to know of the caller. */
    @ForceInline
    public int enter(int token) {
        int mode = announced - token;
        if (!isAudited(mode) && announced != 0) {
            abandon();
        }
        announced = 0;
        return mode;
    }

    @ForceInline
    public double argument(double value, int index, int mode) {
        if (mode != ARGUMENT_ERRORS || index >= sent) {
            return 0;
        }
        long[] slots = arguments;
        int at = PADDING + 2 * index;
        double error = Double.longBitsToDouble(slots[at + 1]);
        return slots[at] == Double.doubleToRawLongBits(value) ? error : 0;
    }

    /** Returns a value to an audited caller, or lets it leave. */
    @ForceInline
    public static void give(double value, Channel channel, double error, int mode, int site) {
        if (isAudited(mode)) {
            channel.resultBits = Double.doubleToRawLongBits(value);
            channel.resultError = error;
        } else {
            Losses.leave(value, error, site);
        }
    }

    /** Ends a call that returned floating point, and gives the result's error. */
    @ForceInline
    public static double result(double value, Channel channel, int site) {
        channel.finish();
        double error = channel.resultError;
        channel.resultError = 0;
        if (channel.resultBits == Double.doubleToRawLongBits(value)) {
            return error;
        }
        // Unaudited code between callee and caller made something else of the value.
        Losses.leave(Double.longBitsToDouble(channel.resultBits), error, site);
        return 0;
    }

    /** Ends a call. */
    @ForceInline
    public void finish() {
        if (announced != 0) {
            unanswered(true);
        }
    }

    /** Sets a call aside while the JVM loads or initializes the callee's class. */
    public @Nullable Channel suspend() {
        if (announced == 0) {
            return null;
        }
        Channel saved = new Channel(threadId);
        saved.swapCall(this);
        return saved;
    }

    public void resume(@Nullable Channel saved) {
        if (saved != null) {
            swapCall(saved);
        }
    }

    private void swapCall(Channel from) {
        long[] spare = arguments;
        announced = from.announced;
        callSite = from.callSite;
        sent = from.sent;
        arguments = from.arguments;
        from.announced = 0;
        from.arguments = spare;
    }

    @ForceInline
    private static boolean isAudited(int mode) {
        return mode > 0 && mode < MODES;
    }

    @ForceInline
    private void abandon() {
        unanswered(false);
    }

    @DontInline
    private void unanswered(boolean mayThrow) {
        int count = (announced & (MODES - 1)) == ARGUMENT_ERRORS ? sent : 0;
        announced = 0;
        long[] slots = arguments;
        int site = callSite;
        for (int at = PADDING; at < PADDING + 2 * count; at += 2) {
            double value = Double.longBitsToDouble(slots[at]);
            double error = Double.longBitsToDouble(slots[at + 1]);
            if (mayThrow) {
                Losses.leave(value, error, site);
            } else {
                Losses.left(value, error, site);
            }
        }
    }
}
