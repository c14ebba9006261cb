package dev.fpe.internal.findings;

import dev.fpe.internal.Settings;
import java.util.Arrays;
import jdk.internal.vm.annotation.ForceInline;

/** The tags of the plain losses that values have inherited, in a table that one load answers from. Races are benign. */
public final class KnownLosses {
    private static final byte UNKNOWN = 0;

    /** So far, the values were too small to tell of. */
    private static final byte UNTOLD = 1;

    private static final byte TOLD = 2;

    /** The lines after the first 8,000 that lose digits go the long way. */
    private static final byte[] BY_TAG = new byte[1 << 15];

    private KnownLosses() {}

    /** Whether one more value with this tag and this exact size leaves every finding as it is. */
    @ForceInline
    public static boolean hasNothingToTell(int tag, double size) {
        byte state = tag < BY_TAG.length ? BY_TAG[tag & (BY_TAG.length - 1)] : UNKNOWN;
        return state == TOLD || (state == UNTOLD && Math.abs(size) <= Settings.EPS);
    }

    /** A value has inherited the origin, and has raised its finding if it was large enough. */
    public static void add(Origin origin, boolean pastEps) {
        int tag = origin.tag();
        byte state = pastEps && !Settings.THROWS ? TOLD : UNTOLD;
        if (origin.way() == Origin.Way.LOSS
                && tag != Origins.COMPENSATION
                && tag < BY_TAG.length
                && BY_TAG[tag] < state) {
            BY_TAG[tag] = state;
        }
    }

    /** A finding was lowered, so the next value may raise it again. */
    static void forget() {
        Arrays.fill(BY_TAG, UNKNOWN);
    }
}
