package dev.fpe.internal.hotspot;

import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;

/**
 * Keeps a slow branch out of compiled code until the line in question has taken it. HotSpot has one profile for each
 * runtime method, so one cancellation anywhere would put a call into every subtraction of the program, and a call makes
 * the code around it spill its registers and reload its fields.
 */
public final class ColdPaths {
    public static final int ADD = 0;
    public static final int SUBTRACT = 1;
    public static final int MULTIPLY = 2;
    public static final int DIVIDE = 3;
    public static final int CONVERT = 4;
    public static final int FUNCTION = 5;
    public static final int DECISION = 6;
    public static final int LEAVE = 7;
    public static final int CALL = 8;
    public static final int RESULT = 9;
    public static final int ENTRY = 10;
    public static final int THREAD = 11;
    public static final int COMPENSATION = 12;

    private static final int BITS = 13;

    /** Paths that share an entry lose speed and nothing else. */
    @Stable
    private static final int[][] COUNTS = new int[1 << BITS][2];

    private ColdPaths() {}

    /**
     * Starts a slow branch. It has no effect unless it is inlined into rewritten code.
     *
     * @param place a constant that stands for the place in the program, such as a site
     */
    @ForceInline
    public static void enter(int kind, int place) {
        // The index must be a constant, and JDK 17 folds neither a product that overflows nor every exclusive or.
        int hash = place + (place >>> 12) + (place >>> 22) + 601 * kind;
        BranchProfile.profileBoolean(true, COUNTS[hash & ((1 << BITS) - 1)]);
    }
}
