package dev.fpe.internal.operations;

import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Decimals;
import dev.fpe.internal.findings.Cause;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Sites;
import dev.fpe.internal.heap.ArrayShadows;

/** The errors of constants and parsed text, where they are found at run time. */
public final class Literals {
    private Literals() {}

    public static double errorOf(double value, int site) {
        if (!Settings.DECIMAL_LITERALS) {
            return 0;
        }
        double error = Sites.isSingle(site) ? Decimals.errorOf((float) value) : Decimals.errorOf(value);
        return Losses.born("literal", Cause.NARROWING, value, error, site);
    }

    /** Gives a freshly built table of literals its errors, which costs its method a few bytes whatever the size. */
    public static void fill(Object table, int site) {
        if (table instanceof double[] doubles) {
            for (int i = 0; i < doubles.length; i++) {
                ArrayShadows.store(doubles, i, doubles[i], errorOf(doubles[i], site));
            }
        } else if (table instanceof float[] floats) {
            for (int i = 0; i < floats.length; i++) {
                ArrayShadows.store(floats, i, floats[i], errorOf(floats[i], Sites.single(site)));
            }
        } else if (table instanceof Object[] rows) {
            for (Object row : rows) {
                fill(row, site);
            }
        }
    }
}
