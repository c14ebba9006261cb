package dev.fpe.internal.carrying.calls;

import static dev.fpe.internal.carrying.calls.Announcements.ARGUMENT_SHADOWS;
import static dev.fpe.internal.carrying.calls.Announcements.MODES;
import static dev.fpe.internal.carrying.calls.Layout.ANNOUNCED;
import static dev.fpe.internal.carrying.calls.Layout.ARGUMENTS;
import static dev.fpe.internal.carrying.calls.Layout.CALL_SITE;
import static dev.fpe.internal.carrying.calls.Layout.PAIR;
import static dev.fpe.internal.carrying.calls.Layout.RESULT;
import static dev.fpe.internal.carrying.calls.Layout.SHADOW;
import static java.lang.Double.doubleToRawLongBits;

import dev.fpe.internal.carrying.Boundary;
import dev.fpe.internal.hotspot.ColdPaths;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.ForceInline;

/**
 * Carries the shadows of arguments and results through the thread's channel. The caller announces the callee's
 * signature, and an audited callee takes the announcement; one that nobody takes was made to unaudited code, so its
 * values have left. A shadow is accepted only beside the very bits that it was sent with.
 *
 * <p>The methods for rewritten code repeat a few lines, since each level of calls counts against HotSpot's budget for inlining the
 * program's own.
 */
public final class Calls {
    /** The arguments after these go through {@link FurtherArguments}. */
    public static final int ARGUMENTS_IN_CHANNEL = Layout.ARGUMENT_COUNT;

    private static final Unsafe UNSAFE = Unsafe.getUnsafe();

    private Calls() {}

    /** Announces a call whose arguments are exact, for the sake of its result, and returns the channel. */
    @ForceInline
    public static long call(int announcement) {
        long channel = Channels.current(announcement);
        if (UNSAFE.getInt(null, channel + ANNOUNCED) != 0) {
            ColdPaths.enter(ColdPaths.CALL, announcement);
            BrokenCalls.unanswered(channel, false);
        }
        UNSAFE.putInt(null, channel + ANNOUNCED, announcement);
        return channel;
    }

    /** Announces a call, and returns the channel to pass its floating-point arguments in. */
    @ForceInline
    public static long call(int announcement, int site) {
        long channel = Channels.current(site);
        if (UNSAFE.getInt(null, channel + ANNOUNCED) != 0) {
            ColdPaths.enter(ColdPaths.CALL, site);
            BrokenCalls.unanswered(channel, false);
        }
        UNSAFE.putInt(null, channel + ANNOUNCED, announcement);
        UNSAFE.putInt(null, channel + CALL_SITE, site);
        return channel;
    }

    /** Takes an argument's rank among the floating-point ones. */
    @ForceInline
    public static void pass(long channel, double value, double shadow, int rank) {
        long at = channel + (ARGUMENTS + PAIR * rank);
        UNSAFE.putDouble(null, at, value);
        UNSAFE.putDouble(null, at + SHADOW, shadow);
    }

    /** Announces a call with one floating-point argument, passes that, and returns the channel. */
    @ForceInline
    public static long call(double value, double shadow, int announcement, int site) {
        long channel = call(announcement, site);
        pass(channel, value, shadow, 0);
        return channel;
    }

    /** Takes the announcement. Returns the mode, which is 0 if the caller is not audited. */
    @ForceInline
    public static int enter(long channel, int token) {
        int mode = UNSAFE.getInt(null, channel + ANNOUNCED) - token;
        if (mode < 0 || mode >= MODES) {
            return enterUnannounced(channel, token);
        }
        UNSAFE.putInt(null, channel + ANNOUNCED, 0);
        return mode;
    }

    @ForceInline
    public static double argument(long channel, double value, int mode, int rank) {
        long at = channel + (ARGUMENTS + PAIR * rank);
        return mode == ARGUMENT_SHADOWS && doubleToRawLongBits(value) == doubleToRawLongBits(UNSAFE.getDouble(null, at))
                ? UNSAFE.getDouble(null, at + SHADOW)
                : 0;
    }

    /** Returns a value to an audited caller, or lets it leave. */
    @ForceInline
    public static void give(double value, double shadow, long channel, int mode, int site) {
        if (mode != 0) {
            UNSAFE.putDouble(null, channel + RESULT, value);
            UNSAFE.putDouble(null, channel + (RESULT + SHADOW), shadow);
        } else {
            Boundary.isLeaving(value, shadow, site);
        }
    }

    /** Ends a call that returned floating point, and gives the result's shadow. */
    @ForceInline
    public static double result(double value, long channel, int site) {
        if (UNSAFE.getInt(null, channel + ANNOUNCED) != 0
                || doubleToRawLongBits(value) != doubleToRawLongBits(UNSAFE.getDouble(null, channel + RESULT))) {
            ColdPaths.enter(ColdPaths.RESULT, site);
            return BrokenCalls.resultFromElsewhere(channel, value, site);
        }
        double shadow = UNSAFE.getDouble(null, channel + (RESULT + SHADOW));
        UNSAFE.putDouble(null, channel + (RESULT + SHADOW), 0);
        return shadow;
    }

    /** For a model that has no channel at hand. */
    @ForceInline
    public static double result(double value, int site) {
        return result(value, Channels.current(site), site);
    }

    /** Ends any other call. */
    @ForceInline
    public static void finish(long channel, int site) {
        if (UNSAFE.getInt(null, channel + ANNOUNCED) != 0) {
            ColdPaths.enter(ColdPaths.RESULT, site);
            BrokenCalls.unanswered(channel, true);
        }
    }

    @ForceInline
    private static int enterUnannounced(long channel, int token) {
        ColdPaths.enter(ColdPaths.ENTRY, token);
        if (UNSAFE.getInt(null, channel + ANNOUNCED) != 0) {
            ColdPaths.enter(ColdPaths.CALL, token);
            BrokenCalls.unanswered(channel, false);
        }
        return 0;
    }
}
