package dev.fpe.internal.numerics;

import java.math.BigDecimal;

/** Reads the decimal strings that the library's numbers are made from. */
public final class DecimalText {
    private DecimalText() {}

    /** Allows spaces around the number, and names the text where it is not one. */
    public static BigDecimal parse(String text) {
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            NumberFormatException named =
                    new NumberFormatException("'" + text + "' is not a decimal number such as 0.1 or -2.5e-3");
            named.initCause(e);
            throw named;
        }
    }
}
