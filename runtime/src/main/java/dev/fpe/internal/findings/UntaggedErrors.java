package dev.fpe.internal.findings;

/**
 * Keeps each thread's last lost error as it was before it got its tag. A repair follows its operation at once, and
 * would otherwise put the tag into the program's value: {@code 1e16 + 1 - 1e16} would come out a little off 1.
 */
public final class UntaggedErrors {
    private static final ThreadLocal<UntaggedErrors> LAST = new ThreadLocal<>();

    private double tagged;
    private double untagged;

    private UntaggedErrors() {}

    /** The error before its tag, or NaN if another value has been lost since. */
    public static double behind(double tagged) {
        UntaggedErrors last = LAST.get();
        return last != null && last.tagged == tagged ? last.untagged : Double.NaN;
    }

    static void keep(double tagged, double untagged) {
        UntaggedErrors last = LAST.get();
        if (last == null) {
            last = new UntaggedErrors();
            LAST.set(last);
        }
        last.tagged = tagged;
        last.untagged = untagged;
    }
}
