package dev.fpe.internal.findings;

import dev.fpe.internal.ConstantTable;
import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Estimates;
import java.util.ArrayList;
import java.util.List;
import jdk.internal.vm.annotation.ForceInline;

/**
 * All sites, by number. Rewritten code passes a {@code site} operand: the number doubled, plus one for an operation in
 * {@code float}, and above them a bit for {@link #invariant} ones.
 */
public final class Sites {
    private static final int BITS = 20;

    public static final int LIMIT = (1 << BITS) - 1;

    private static final ConstantTable<Site> TABLE = new ConstantTable<>(BITS);

    private Sites() {}

    /** Returns the site's number, or 0 past the limit. */
    public static int register(Site site) {
        return TABLE.add(site);
    }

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

    public static List<Site> all() {
        List<Site> all = new ArrayList<>();
        for (int number = 1; number <= TABLE.size(); number++) {
            all.add(TABLE.get(number));
        }
        return all;
    }

    public static void profile(double value, double error, int site) {
        at(site).profile(Math.min(Estimates.relativeError(value, error, Settings.EEZ), Double.MAX_VALUE));
    }

    static int number(int site) {
        return (site >>> 1) & LIMIT;
    }

    public static Site at(int site) {
        return TABLE.get(number(site));
    }
}
