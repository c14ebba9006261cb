package dev.fpe.reports.formats.html;

import java.util.Locale;

/**
 * A relative error of the profile, as a page shows it.
 *
 * @param band names a colour of the style sheet
 */
record Accuracy(int digits, String band, String relativeError) {
    private static final int DIGITS_OF_A_DOUBLE = 16;
    private static final int DIGITS_PER_BAND = 4;
    private static final int LAST_BAND = 3;

    static Accuracy of(double relativeError) {
        int digits = (int) Math.max(0, Math.min(DIGITS_OF_A_DOUBLE, Math.floor(-Math.log10(relativeError))));
        return new Accuracy(digits, bandOf(digits), String.format(Locale.ROOT, "%.1e", relativeError));
    }

    static String bandOf(int digits) {
        return "band" + Math.min(digits / DIGITS_PER_BAND, LAST_BAND);
    }
}
