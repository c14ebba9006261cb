package dev.fpe.internal.interpreting.models;

import static java.lang.Double.isFinite;

import dev.fpe.internal.Settings;
import dev.fpe.internal.carrying.heap.BoxShadows;
import dev.fpe.internal.findings.Occurrence;
import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.interpreting.rules.Exits;
import dev.fpe.internal.interpreting.rules.Suspicions;
import dev.fpe.internal.interpreting.traced.TracedInputs;
import dev.fpe.internal.numerics.Decimals;
import dev.fpe.internal.tracing.Traces;
import dev.fpe.terms.Cause;
import dev.fpe.terms.Level;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Models of {@code BigDecimal}. One that is made from a rounded {@code double} keeps that error through exact arithmetic,
 * until it is rounded. A lost value leaves instead.
 */
public final class BigDecimals {
    private static final int MOST_SHORT_DIGITS = 12;

    /** No {@code double} has more places, and arithmetic on a number with millions would not end. */
    private static final int MOST_PLACES = 1_100;

    private BigDecimals() {}

    /** {@code new BigDecimal(x)}, which spells out the binary number. */
    public static void constructed(Object decimal, double x, double shadow, int site) {
        double ex = errorIfSound(x, shadow, site);
        if (ex != 0) {
            ExactDecimal exact = ExactDecimal.of(x, ex);
            attach((BigDecimal) decimal, ex, shadow, 0, 0);
            reportIfShort("new BigDecimal", Cause.BINARY, (BigDecimal) decimal, exact, x, Level.WARNING, site);
        }
    }

    public static void constructed(Object decimal, double x, double shadow, Object context, int site) {
        MathContext rounding = (MathContext) context;
        if (rounding.getPrecision() == 0 || rounding.getPrecision() > MathContext.DECIMAL64.getPrecision()) {
            constructed(decimal, x, shadow, site);
            return;
        }
        double ex = errorIfSound(x, shadow, site);
        if (ex != 0) {
            checkDigits("new BigDecimal", new BigDecimal(x), ExactDecimal.of(x, ex), rounding, site);
        }
    }

    /** {@code valueOf}, which takes the shortest decimal that reads back as {@code x}. */
    public static void valueOf(double x, double shadow, Object decimal, int site) {
        double ex = errorIfSound(x, shadow, site);
        if (ex != 0 && !isOfShortDecimal(x, ex)) {
            ExactDecimal exact = ExactDecimal.of(x, ex);
            attach(
                    (BigDecimal) decimal,
                    exact.value().subtract((BigDecimal) decimal).doubleValue(),
                    shadow,
                    0,
                    0);
            reportIfShort("BigDecimal.valueOf", Cause.NOISE, (BigDecimal) decimal, exact, x, Level.NOTE, site);
        }
    }

    public static void add(Object a, Object b, Object sum, int site) {
        carry(sum, errorOf(a), a, errorOf(b), b);
    }

    public static void subtract(Object a, Object b, Object difference, int site) {
        carry(difference, errorOf(a), a, -errorOf(b), b);
    }

    public static void multiply(Object a, Object b, Object product, int site) {
        carry(product, scaled(errorOf(a), b), a, scaled(errorOf(b), a), b);
    }

    public static void divide(Object a, Object b, Object quotient, int site) {
        double ofDivisor = -scaled(errorOf(b), quotient);
        if (errorOf(a) + ofDivisor != 0) {
            double divisor = ((BigDecimal) b).doubleValue();
            carry(quotient, errorOf(a) / divisor, a, ofDivisor / divisor, b);
        }
    }

    /** A method that only moves the point, or changes the sign or the trailing zeros. */
    public static void rescaled(Object source, Object result, int site) {
        double error = errorOf(source);
        if (error != 0) {
            carry(result, scaled(error, result) / ((BigDecimal) source).doubleValue(), source, 0, source);
        }
    }

    public static void rescaled(Object source, int places, Object result, int site) {
        rescaled(source, result, site);
    }

    public static void setScale(Object source, int places, Object mode, Object result, int site) {
        checkPlaces("setScale", source, places, (RoundingMode) mode, site);
    }

    public static void setScale(Object source, int places, int mode, Object result, int site) {
        checkPlaces("setScale", source, places, RoundingMode.valueOf(mode), site);
    }

    public static void divide(Object a, Object b, int places, Object mode, Object result, int site) {
        double error = errorOf(a);
        if (error != 0 && errorOf(b) == 0 && Math.abs(places) < MOST_PLACES) {
            BigDecimal divisor = (BigDecimal) b;
            BigDecimal quotient = ((BigDecimal) a).divide(divisor, MathContext.DECIMAL128);
            double quotientError = error / divisor.doubleValue();
            if (isWorkable(quotient, quotientError)) {
                ExactDecimal.of(quotient, quotientError)
                        .checkRounding("divide", quotient, places, (RoundingMode) mode, site);
            }
        }
    }

    public static void divide(Object a, Object b, int places, int mode, Object result, int site) {
        divide(a, b, places, RoundingMode.valueOf(mode), result, site);
    }

    public static void round(Object source, Object context, Object result, int site) {
        double error = errorOf(source);
        if (error != 0 && ((MathContext) context).getPrecision() != 0) {
            BigDecimal computed = (BigDecimal) source;
            checkDigits("BigDecimal.round", computed, ExactDecimal.of(computed, error), (MathContext) context, site);
        }
    }

    public static void whole(Object source, int result, int site) {
        checkPlaces("intValue", source, 0, RoundingMode.DOWN, site);
    }

    public static void whole(Object source, long result, int site) {
        checkPlaces("longValue", source, 0, RoundingMode.DOWN, site);
    }

    public static void whole(Object source, Object result, int site) {
        checkPlaces("toBigInteger", source, 0, RoundingMode.DOWN, site);
    }

    /** The error of {@code doubleValue} or {@code floatValue}. */
    static double narrowed(BigDecimal decimal, double result, int site) {
        if (!isPlain(decimal) || result == 0 || !isFinite(result)) {
            return 0;
        }
        double error = errorOf(decimal);
        double total = error == 0 ? 0 : Decimals.distance(result, decimal) + error;
        // A program that cancels digits in exact arithmetic is after the very rounding that is left.
        return total == 0 || Origins.isLost(result, total) ? Texts.errorOf(decimal, result, site) : total;
    }

    static double errorOf(@Nullable Object decimal) {
        double shadow = BoxShadows.shadowOf(decimal);
        return Settings.EXPLAINS && shadow != 0 && decimal instanceof BigDecimal known
                ? Traces.errorOf(known.doubleValue(), shadow)
                : shadow;
    }

    static void checkPlaces(String operation, Object source, int places, RoundingMode mode, int site) {
        double error = errorOf(source);
        if (error != 0 && Math.abs(places) < MOST_PLACES) {
            ExactDecimal.of((BigDecimal) source, error)
                    .checkRounding(operation, (BigDecimal) source, places, mode, site);
        }
    }

    private static void checkDigits(
            String operation, BigDecimal computed, ExactDecimal exact, MathContext context, int site) {
        int places = context.getPrecision() - (computed.precision() - computed.scale());
        exact.checkRounding(operation, computed, places, context.getRoundingMode(), site);
    }

    /** A lost value leaves here, and gives 0. */
    private static double errorIfSound(double x, double shadow, int site) {
        Exits.leave(x, shadow, site);
        double error = Traces.errorOf(x, shadow);
        return isFinite(x + error) && !Origins.isLost(x, error) ? error : 0;
    }

    /** A traced error can differ from the default mode's in its last bit. */
    private static boolean isOfShortDecimal(double x, double error) {
        return Math.abs(error - Decimals.errorOf(x)) <= (Settings.EXPLAINS ? 2 * Math.ulp(error) : 0);
    }

    private static void reportIfShort(
            String operation, Cause cause, BigDecimal made, ExactDecimal exact, double x, Level level, int site) {
        if (exact.isShort()
                && exact.value().precision() <= MOST_SHORT_DIGITS
                && exact.value().compareTo(made) != 0) {
            BigDecimal shown = exact.value().scale() < 0 && Math.abs(x) < 1e21
                    ? exact.value().setScale(0)
                    : exact.value();
            Occurrence.Decided outcome = new Occurrence.Decided(made.toString(), shown.toString());
            Suspicions.conversion(operation, cause, x, exact.error(), outcome, level, site);
        }
    }

    private static double scaled(double error, Object factor) {
        return error == 0 ? 0 : isPlain(factor) ? error * ((BigDecimal) factor).doubleValue() : Double.NaN;
    }

    /** Takes the term of the error that comes from each operand. A result can be an operand, which has its error already. */
    private static void carry(@Nullable Object result, double termA, Object a, double termB, Object b) {
        if (termA + termB != 0 && result instanceof BigDecimal decimal && errorOf(decimal) == 0) {
            attach(decimal, termA, BoxShadows.shadowOf(a), termB, BoxShadows.shadowOf(b));
        }
    }

    /** The JDK shares its zeros and its small whole numbers among all who ask. */
    @SuppressWarnings("ReferenceEquality")
    private static void attach(BigDecimal decimal, double termA, double shadowOfA, double termB, double shadowOfB) {
        double error = termA + termB;
        if (error != 0
                && isWorkable(decimal, error)
                && decimal.signum() != 0
                && !(decimal.scale() == 0 && decimal == BigDecimal.valueOf(decimal.longValue()))) {
            BoxShadows.attach(
                    decimal,
                    Settings.EXPLAINS
                            ? TracedInputs.ofDecimal(decimal.doubleValue(), termA, shadowOfA, termB, shadowOfB)
                            : error);
        }
    }

    private static boolean isWorkable(BigDecimal decimal, double error) {
        return isFinite(error) && isPlain(decimal) && Math.abs(decimal.scale()) < MOST_PLACES;
    }

    /** The methods of a subclass are the program's code. */
    private static boolean isPlain(Object decimal) {
        return decimal.getClass() == BigDecimal.class;
    }
}
