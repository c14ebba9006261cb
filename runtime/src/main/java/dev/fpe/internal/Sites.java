package dev.fpe.internal;

import jdk.internal.vm.annotation.ForceInline;

/**
 * A site is a source line. Rewritten code passes it as an {@code int}: its number doubled, plus one for an operation in
 * {@code float}, and above them a bit for {@link #invariant} ones.
 */
public final class Sites {
    public static final int BITS = 20;

    public static final int LIMIT = (1 << BITS) - 1;

    private Sites() {}

    public static int operand(int number, boolean single) {
        return 2 * number + (single ? 1 : 0);
    }

    @ForceInline
    public static boolean isSingle(int site) {
        return (site & 1) != 0;
    }

    /** The same line, for an operation in {@code float}. */
    public static int single(int site) {
        return site | 1;
    }

    /** The same line, for its loop-invariant operations. They get cold paths of their own, and so can leave the loop. */
    public static int invariant(int site) {
        return site | (2 << BITS);
    }

    /** The same line, for an operation in {@code double}. */
    public static int wide(int site) {
        return site & ~1;
    }

    /** Rounds to the type of the operation at a site. */
    public static double round(double value, int site) {
        return isSingle(site) ? (float) value : value;
    }

    public static int number(int site) {
        return (site >>> 1) & LIMIT;
    }
}
