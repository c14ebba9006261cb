package dev.fpe.internal.calls;

import dev.fpe.internal.findings.Losses;
import jdk.internal.vm.annotation.ForceInline;

/**
 * The channel as rewritten code uses it. Each end of a call finds the channel anew: once the callee is inlined, the JIT
 * compiler then sees one object at both ends, and hands the errors over in registers.
 */
public final class Calls {
    private Calls() {}

    @ForceInline
    public static void callExact(int announcement) {
        Channels.current(announcement).call(announcement);
    }

    @ForceInline
    public static Channel call(int announcement, int site) {
        return Channels.current(site).call(announcement, site);
    }

    /** Returns a value to an audited caller, or lets it leave. */
    @ForceInline
    public static void give(double value, double error, int mode, int site) {
        if (mode != 0) {
            Channels.current(site).give(value, error);
        } else {
            Losses.leave(value, error, site);
        }
    }

    @ForceInline
    public static double result(double value, int site) {
        return Channel.result(value, Channels.current(site), site);
    }

    @ForceInline
    public static void finish(int site) {
        Channels.current(site).finish(site);
    }
}
