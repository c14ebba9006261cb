package dev.fpe.internal.hotspot;

import jdk.internal.vm.annotation.ForceInline;

/** Hides 31 bits in an identity hash code, so that a run of numbers looks to the program like any other codes. */
public final class HashCodes {
    private static final int SCRAMBLE = 0x9e3779b9;

    /** The inverse of {@link #SCRAMBLE} modulo 2^32. */
    private static final int UNSCRAMBLE = 0x144cbc89;

    private HashCodes() {}

    public static int scrambled(int bits) {
        return (bits * SCRAMBLE) & Integer.MAX_VALUE;
    }

    @ForceInline
    public static int unscrambled(int hash) {
        return (hash * UNSCRAMBLE) & Integer.MAX_VALUE;
    }
}
