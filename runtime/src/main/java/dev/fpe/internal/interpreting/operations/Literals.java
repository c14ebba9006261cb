package dev.fpe.internal.interpreting.operations;

import dev.fpe.internal.Settings;
import dev.fpe.internal.Sites;
import dev.fpe.internal.carrying.heap.ArrayShadows;
import dev.fpe.internal.interpreting.rules.Losses;
import dev.fpe.internal.interpreting.traced.TracedInputs;
import dev.fpe.internal.numerics.Decimals;
import dev.fpe.internal.numerics.ErrorFree;
import dev.fpe.internal.numerics.Fractions;
import dev.fpe.terms.Cause;
import java.math.BigDecimal;
import java.math.MathContext;

/** The errors of constants and parsed text, where they are found at run time. */
public final class Literals {
    /** One {@code double} holds a value's whole error. A larger one would swallow the 7 of {@code (1e40 + 7) - 1e40}. */
    private static final double LARGEST_ERROR = 0x1p24;

    /** Further digits are beyond what an error can hold. */
    private static final MathContext ENOUGH = new MathContext(40);

    private Literals() {}

    public static double errorOf(double value, int site) {
        double error = uncheckedErrorOf(value, Sites.isSingle(site));
        return Settings.EXPLAINS && error != 0
                ? TracedInputs.literal(value, site)
                : Losses.born("literal", Cause.NARROWING, value, error, site);
    }

    /** The error of a constant, which may be lost and then needs an origin. */
    public static double uncheckedErrorOf(double value, boolean single) {
        double error = single ? Decimals.errorOf((float) value) : Decimals.errorOf(value);
        double denominator = Settings.EXPLAINS && error == 0 ? (double) Fractions.smallDenominatorOf(value, single) : 0;
        return kept(
                denominator == 0
                        ? error
                        : ErrorFree.residual(Math.rint(value * denominator), value, denominator) / denominator);
    }

    /** The shadow of a value that stands for a decimal of any length. */
    public static double errorOf(BigDecimal decimal, double value, int site) {
        double error = kept(Decimals.distance(value, decimal.round(ENOUGH)));
        return Settings.EXPLAINS && error != 0
                ? TracedInputs.decimal(decimal, value, site)
                : Losses.born("literal", Cause.NARROWING, value, error, site);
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
