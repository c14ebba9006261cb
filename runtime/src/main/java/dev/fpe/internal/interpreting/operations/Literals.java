package dev.fpe.internal.interpreting.operations;

import dev.fpe.internal.Settings;
import dev.fpe.internal.Sites;
import dev.fpe.internal.carrying.heap.ArrayShadows;
import dev.fpe.internal.interpreting.rules.Losses;
import dev.fpe.internal.numerics.Decimals;
import dev.fpe.terms.Cause;

/** The errors of constants and parsed text, where they are found at run time. */
public final class Literals {
    /** One {@code double} holds a value's whole error. A larger one would swallow the 7 of {@code (1e40 + 7) - 1e40}. */
    private static final double LARGEST_ERROR = 0x1p24;

    private Literals() {}

    public static double errorOf(double value, int site) {
        return born(value, uncheckedErrorOf(value, Sites.isSingle(site)), site);
    }

    /** The error of a constant, which may be lost and then needs an origin. */
    public static double uncheckedErrorOf(double value, boolean single) {
        return kept(single ? Decimals.errorOf((float) value) : Decimals.errorOf(value));
    }

    /** The shadow of a value that is this far from the decimal that it stands for. */
    public static double born(double value, double error, int site) {
        return Losses.born("literal", Cause.NARROWING, value, kept(error), site);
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

    private static double kept(double error) {
        return Settings.DECIMAL_LITERALS && Math.abs(error) < LARGEST_ERROR ? error : 0;
    }
}
