package dev.fpe.internal.calls;

import dev.fpe.internal.ColdPaths;
import dev.fpe.internal.findings.Losses;
import java.util.Arrays;
import jdk.internal.vm.annotation.Contended;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * Carries the errors of one thread's arguments and results. The caller announces the callee's signature, and an audited
 * callee takes the announcement; one that nobody takes was made to unaudited code, so its values have left. An error is
 * accepted only beside the very bits that it was sent with.
 */
@Contended
public final class Channel {
    /** An announcement is a signature's token plus one of these, which says what was sent. */
    public static final int EXACT_ARGUMENTS = 1;

    public static final int ARGUMENT_ERRORS = 2;

    /** How many arguments have fields and methods of their own, which the JIT compiler can see through. */
    public static final int NAMED_ARGUMENTS = 4;

    /** A token holds, from the low end: room for the mode, the number of floating-point arguments, and a hash. */
    private static final int MODES = 4;

    private static final int COUNTS = 256;

    final long threadId;

    private final InFlight inFlight = new InFlight();

    private int announced;
    private int callSite;
    private double resultValue;
    private double resultError;
    private double value0;
    private double error0;
    private double value1;
    private double error1;
    private double value2;
    private double error2;
    private double value3;
    private double error3;

    /** For each further argument its value, then its error. */
    private double[] further = {};

    Channel(long threadId) {
        this.threadId = threadId;
    }

    /** Stands for a name and descriptor. A collision is harmless unless the values' bits match as well. */
    public static int tokenOf(String signature) {
        int count = 0;
        int at = signature.lastIndexOf('(') + 1;
        while (at < signature.length() && signature.charAt(at) != ')') {
            char type = signature.charAt(at);
            count += (type == 'D' || type == 'F') && signature.charAt(at - 1) != '[' ? 1 : 0;
            at = (type == 'L' ? Math.max(at, signature.indexOf(';', at)) : at) + 1;
        }
        return ((2 * signature.hashCode() + 1) * COUNTS + count) * MODES;
    }

    public InFlight inFlight() {
        return inFlight;
    }

    /** Announces a call whose arguments are exact, for the sake of its result. */
    @ForceInline
    public void call(int announcement) {
        if (announced != 0) {
            ColdPaths.enter(ColdPaths.CALL, announcement);
            unanswered(false);
        }
        announced = announcement;
    }

    /** Announces a call, whose floating-point arguments are passed next. */
    @ForceInline
    public Channel call(int announcement, int site) {
        call(announcement);
        callSite = site;
        return this;
    }

    @ForceInline
    public Channel pass0(double value, double error) {
        value0 = value;
        error0 = error;
        return this;
    }

    @ForceInline
    public Channel pass1(double value, double error) {
        value1 = value;
        error1 = error;
        return this;
    }

    @ForceInline
    public Channel pass2(double value, double error) {
        value2 = value;
        error2 = error;
        return this;
    }

    @ForceInline
    public Channel pass3(double value, double error) {
        value3 = value;
        error3 = error;
        return this;
    }

    public Channel pass(double value, double error, int index) {
        return switch (index) {
            case 0 -> pass0(value, error);
            case 1 -> pass1(value, error);
            case 2 -> pass2(value, error);
            case 3 -> pass3(value, error);
            default -> passFurther(value, error, index);
        };
    }

    @ForceInline
    public Channel passFurther(double value, double error, int index) {
        int at = 2 * (index - NAMED_ARGUMENTS);
        if (at >= further.length) {
            further = Arrays.copyOf(further, 2 * at + 32);
        }
        further[at] = value;
        further[at + 1] = error;
        return this;
    }

    /** Takes the announcement. Returns the mode, which tells the rest of the callee whether its caller is audited. */
    @ForceInline
    public int enter(int token) {
        int mode = announced - token;
        if (mode < 0 || mode >= MODES) {
            return enterUnannounced(token);
        }
        announced = 0;
        return mode;
    }

    @ForceInline
    public double argument0(double value, int mode) {
        return mode == ARGUMENT_ERRORS && same(value, value0) ? error0 : 0;
    }

    @ForceInline
    public double argument1(double value, int mode) {
        return mode == ARGUMENT_ERRORS && same(value, value1) ? error1 : 0;
    }

    @ForceInline
    public double argument2(double value, int mode) {
        return mode == ARGUMENT_ERRORS && same(value, value2) ? error2 : 0;
    }

    @ForceInline
    public double argument3(double value, int mode) {
        return mode == ARGUMENT_ERRORS && same(value, value3) ? error3 : 0;
    }

    @ForceInline
    public double furtherArgument(double value, int mode, int index) {
        int at = 2 * (index - NAMED_ARGUMENTS);
        return mode == ARGUMENT_ERRORS && at < further.length && same(value, further[at]) ? further[at + 1] : 0;
    }

    @ForceInline
    void give(double value, double error) {
        resultValue = value;
        resultError = error;
    }

    /** Ends a call that returned floating point, and gives the result's error. */
    @ForceInline
    public static double result(double value, Channel channel, int site) {
        double error = channel.resultError;
        if (channel.announced != 0 || !same(value, channel.resultValue)) {
            ColdPaths.enter(ColdPaths.RESULT, site);
            return channel.resultFromElsewhere(value, site);
        }
        channel.resultError = 0;
        return error;
    }

    /** Ends a call that the runtime made. */
    public void finish() {
        if (announced != 0) {
            unanswered(true);
        }
    }

    /** Ends a call in rewritten code. */
    @ForceInline
    void finish(int site) {
        if (announced != 0) {
            ColdPaths.enter(ColdPaths.RESULT, site);
            unanswered(true);
        }
    }

    /** Sets a call aside while the JVM loads or initializes the callee's class. */
    public @Nullable Channel suspend() {
        if (announced == 0) {
            return null;
        }
        Channel saved = new Channel(threadId);
        saved.takeCall(this);
        return saved;
    }

    public void resume(@Nullable Channel saved) {
        if (saved != null) {
            takeCall(saved);
        }
    }

    private void takeCall(Channel from) {
        for (int index = 0; index < from.sentCount(); index++) {
            pass(from.sent(2 * index), from.sent(2 * index + 1), index);
        }
        announced = from.announced;
        callSite = from.callSite;
        from.announced = 0;
    }

    @ForceInline
    private static boolean same(double a, double b) {
        return Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b);
    }

    @ForceInline
    private int enterUnannounced(int token) {
        ColdPaths.enter(ColdPaths.ENTRY, token);
        if (announced != 0) {
            ColdPaths.enter(ColdPaths.CALL, token);
            unanswered(false);
        }
        return 0;
    }

    /** The callee is unaudited, or unaudited code between callee and caller made something else of its result. */
    @DontInline
    private double resultFromElsewhere(double value, int site) {
        double given = resultValue;
        double error = resultError;
        resultError = 0;
        finish();
        if (same(value, given)) {
            return error;
        }
        Losses.leave(given, error, site);
        return 0;
    }

    @DontInline
    private void unanswered(boolean mayThrow) {
        int count = sentCount();
        int site = callSite;
        announced = 0;
        for (int index = 0; index < count; index++) {
            if (mayThrow) {
                Losses.leave(sent(2 * index), sent(2 * index + 1), site);
            } else {
                Losses.left(sent(2 * index), sent(2 * index + 1), site);
            }
        }
    }

    private int sentCount() {
        return (announced & (MODES - 1)) == ARGUMENT_ERRORS ? (announced >>> 2) & (COUNTS - 1) : 0;
    }

    /** The values and errors of the arguments, in turn. */
    private double sent(int at) {
        int beyond = at - 2 * NAMED_ARGUMENTS;
        return switch (at) {
            case 0 -> value0;
            case 1 -> error0;
            case 2 -> value1;
            case 3 -> error1;
            case 4 -> value2;
            case 5 -> error2;
            case 6 -> value3;
            case 7 -> error3;
            default -> beyond < further.length ? further[beyond] : 0;
        };
    }
}
