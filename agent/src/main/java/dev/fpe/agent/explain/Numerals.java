package dev.fpe.agent.explain;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.findings.Origin;
import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.findings.RangeShadows;
import dev.fpe.internal.numerics.Estimates;
import dev.fpe.internal.numerics.Wide;
import dev.fpe.results.Reading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Spells numbers as Java prints them, in any locale, with as many digits of an estimate as are known. */
public final class Numerals {
    /** A lost value's error has 33 bits, so an estimate shows no more than this beyond the digits that were right. */
    private static final int ESTIMATED_DIGITS = 8;

    /** What went through a range shadow has 22 bits. */
    private static final int ROUGH_DIGITS = 5;

    private static final int MOST_DIGITS = 40;

    private Numerals() {}

    public static Reading reading(double value, double shadow, boolean single) {
        boolean known = isFinite(value) && isFinite(Estimates.bestIfDefined(value, shadow));
        int digits = known ? Estimates.correctDigits(value, shadow, single ? 8 : 16) : 0;
        return new Reading(number(value, single), estimate(value, shadow, digits + ESTIMATED_DIGITS), digits);
    }

    public static String number(double value, boolean single) {
        return single && ((float) value == value || Double.isNaN(value))
                ? Float.toString((float) value)
                : Double.toString(value);
    }

    /** The exact value, in enough digits to tell it from the computed one. */
    public static String exact(double value, double shadow, boolean single) {
        if (shadow == 0 || Origins.isLost(value, shadow) || isRange(shadow)) {
            return shadow == 0
                    ? number(value, single)
                    : reading(value, shadow, single).estimate();
        }
        return estimate(value, shadow, Estimates.correctDigits(value, shadow, MOST_DIGITS) + 3);
    }

    /** The exact values of two operands, in enough digits to tell them apart. */
    public static List<String> exact(double a, double ea, double b, double eb, boolean single) {
        List<String> both = List.of(exact(a, ea, single), exact(b, eb, single));
        boolean differ = isFinite(a + ea + b + eb) && Estimates.exactOrder(a, ea, b, eb) != 0;
        for (int digits = 17; differ && both.get(0).equals(both.get(1)) && digits < MOST_DIGITS; digits++) {
            both = List.of(estimate(a, ea, digits), estimate(b, eb, digits));
        }
        return both;
    }

    private static String estimate(double value, double shadow, int digits) {
        Wide exact = RangeShadows.exact(value, shadow);
        if (!Double.isFinite(exact.fraction())) {
            return exact.isUnknown() ? "unknown" : "undefined";
        }
        if (exact.isFar()) {
            return exact.exponent() > 0 ? "beyond 1.8E308" : "below 4.9E-324";
        }
        if (exact.fraction() == 0) {
            return "0.0";
        }
        if (isRange(shadow)) {
            double power = Math.floor(exact.log10());
            double leading = Math.copySign(Math.pow(10, exact.log10() - power), exact.fraction());
            return spelled(new BigDecimal(leading, new MathContext(ROUGH_DIGITS)).scaleByPowerOfTen((int) power));
        }
        Origin origin = Origins.behind(value, shadow);
        int shown = origin != null && origin.isOutOfRange() ? digits - ESTIMATED_DIGITS + ROUGH_DIGITS : digits;
        return spelled(new BigDecimal(value).add(new BigDecimal(shadow), new MathContext(Math.max(1, shown))));
    }

    /** In the manner of {@link Double#toString}. */
    static String spelled(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        boolean plain = exponent >= -3 && exponent < 7;
        BigDecimal leading = plain ? stripped : stripped.scaleByPowerOfTen(-exponent);
        return leading.setScale(Math.max(1, leading.scale())).toPlainString() + (plain ? "" : "E" + exponent);
    }
}
