package dev.fpe.internal.findings;

import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;

/** Which audited methods have been entered. A race only sets a flag twice. */
public final class MethodsRun {
    /** Any further methods share number 0, which stands for none. */
    public static final int LIMIT = 1 << 18;

    /** Compiled code takes a flag that is set as a constant, and so has no probe left. */
    @Stable
    private static final boolean[] ENTERED = new boolean[LIMIT];

    private MethodsRun() {}

    /** It looks first, so that threads do not fight over a cache line. */
    @ForceInline
    public static void enter(int method) {
        if (!ENTERED[method]) {
            ENTERED[method] = true;
        }
    }

    public static boolean has(int method) {
        return method != 0 && ENTERED[method];
    }
}
