package dev.fpe.internal.hotspot;

/** Does nothing as written. The agent swaps in HotSpot's intrinsic of the same name where the JDK has it. */
public final class BranchProfile {
    private BranchProfile() {}

    /** The intrinsic counts the outcome while interpreted, and compiles to a deoptimization while both counts are 0. */
    public static boolean profileBoolean(boolean outcome, int[] counts) {
        return outcome;
    }
}
