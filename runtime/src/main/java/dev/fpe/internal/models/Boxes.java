package dev.fpe.internal.models;

import dev.fpe.internal.calls.Announcements;
import dev.fpe.internal.calls.Calls;
import dev.fpe.internal.calls.Channels;
import dev.fpe.internal.findings.Sites;
import dev.fpe.internal.heap.BoxShadows;
import dev.fpe.internal.operations.Comparisons;
import dev.fpe.internal.operations.Conversions;
import dev.fpe.internal.operations.DoubleOps;
import dev.fpe.internal.operations.FloatOps;
import dev.fpe.internal.operations.Questions;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;

/** Models of boxing, unboxing and {@code OptionalDouble}. */
public final class Boxes {
    private static final int DOUBLE_VALUE = Announcements.tokenOf("doubleValue()D") + Announcements.EXACT_ARGUMENTS;
    private static final int FLOAT_VALUE = Announcements.tokenOf("floatValue()F") + Announcements.EXACT_ARGUMENTS;
    private static final int GET_AS_DOUBLE = Announcements.tokenOf("getAsDouble()D") + Announcements.EXACT_ARGUMENTS;
    private static final int ACCEPT = Announcements.tokenOf("accept(D)V") + Announcements.ARGUMENT_ERRORS;

    private Boxes() {}

    public static void box(double x, double ex, Object box, int site) {
        BoxShadows.attach(box, ex);
    }

    public static void construct(Object box, double x, double ex, int site) {
        BoxShadows.attach(
                box, box instanceof Float && (float) x != x ? FloatOps.fromDouble(x, ex, Sites.single(site)) : ex);
    }

    /** A {@code Number} may be of an audited class. */
    public static void announceUnboxing(@Nullable Object number, int site) {
        if (number != null && number.getClass().getClassLoader() != null) {
            Calls.call(Sites.isSingle(site) ? FLOAT_VALUE : DOUBLE_VALUE);
        }
    }

    public static double unboxNumber(Object number, double result, int site) {
        return number.getClass().getClassLoader() != null ? Calls.result(result, site) : unbox(number, result, site);
    }

    public static double unbox(@Nullable Object number, double result, int site) {
        boolean single = Sites.isSingle(site);
        if (number instanceof Double wide && single) {
            return FloatOps.fromDouble(wide, BoxShadows.errorOf(number), site);
        }
        if (number instanceof Double || number instanceof Float || number instanceof OptionalDouble) {
            return BoxShadows.errorOf(number);
        }
        if (number instanceof Long || number instanceof Integer) {
            long whole = ((Number) number).longValue();
            return single ? FloatOps.fromLong(whole, site) : DoubleOps.fromLong(whole, site);
        }
        if (number != null && number.getClass() == DoubleAdder.class) {
            double sum = single ? ((DoubleAdder) number).sum() : result;
            double error = Accumulators.sum(number, sum, Sites.wide(site));
            return single ? narrowed(sum, error, result, site) : error;
        }
        return number instanceof BigDecimal decimal
                ? BigDecimals.narrowed(decimal, result, site)
                : WholeNumbers.narrowed(number, result, site);
    }

    public static void toInt(@Nullable Object number, int result, int site) {
        if (isBox(number)) {
            Conversions.toInt(valueOf(number), BoxShadows.errorOf(number), siteFor(number, site));
        } else if (number instanceof BigDecimal) {
            BigDecimals.whole(number, result, site);
        }
    }

    public static void toLong(@Nullable Object number, long result, int site) {
        if (isBox(number)) {
            Conversions.toLong(valueOf(number), BoxShadows.errorOf(number), siteFor(number, site));
        } else if (number instanceof BigDecimal) {
            BigDecimals.whole(number, result, site);
        }
    }

    public static void equal(@Nullable Object a, @Nullable Object b, int result, int site) {
        compare(a, b, Questions.EQUAL, site);
    }

    public static void order(@Nullable Object a, @Nullable Object b, int result, int site) {
        compare(a, b, Questions.ORDER, site);
    }

    /** Kotlin's {@code ==} between a nullable and a plain number. */
    public static void equal(@Nullable Object a, double b, double eb, int result, int site) {
        if (isBox(a)) {
            Comparisons.compare(valueOf(a), b, BoxShadows.errorOf(a), eb, Questions.EQUAL, site);
        }
    }

    public static void equal(double a, double ea, @Nullable Object b, int result, int site) {
        equal(b, a, ea, result, site);
    }

    /** {@code orElseThrow}. */
    public static double unbox(Object box, Object ignored, double result, int site) {
        return unbox(box, result, site);
    }

    public static double orElse(Object optional, double other, double otherError, double result, int site) {
        return ((OptionalDouble) optional).isPresent() ? BoxShadows.errorOf(optional) : otherError;
    }

    public static void announceSupplier(@Nullable Object optional, Object supplier, int site) {
        if (optional instanceof OptionalDouble known && known.isEmpty()) {
            Calls.call(GET_AS_DOUBLE);
        }
    }

    public static double orElseGet(Object optional, Object supplier, double result, int site) {
        return ((OptionalDouble) optional).isPresent() ? BoxShadows.errorOf(optional) : Calls.result(result, site);
    }

    /** Runs before {@code OptionalDouble.ifPresent}, whose action is the next audited code to run. */
    public static void announceAction(@Nullable Object optional, Object action, int site) {
        if (optional instanceof OptionalDouble present && present.isPresent()) {
            Calls.call(present.getAsDouble(), BoxShadows.errorOf(optional), ACCEPT, site);
        }
    }

    public static void finishAction(Object optional, Object action, int site) {
        Calls.finish(Channels.current(0), site);
    }

    public static void announceAction(@Nullable Object optional, Object action, Object otherwise, int site) {
        announceAction(optional, action, site);
    }

    public static void finishAction(Object optional, Object action, Object otherwise, int site) {
        finishAction(optional, action, site);
    }

    static boolean isBox(@Nullable Object object) {
        return object instanceof Double || object instanceof Float;
    }

    static double valueOf(@Nullable Object box) {
        return box instanceof Double wide ? wide : box instanceof Float narrow ? narrow : Double.NaN;
    }

    static void compare(@Nullable Object a, @Nullable Object b, int question, int site) {
        if ((a instanceof Double && b instanceof Double) || (a instanceof Float && b instanceof Float)) {
            Comparisons.compare(
                    valueOf(a), valueOf(b), BoxShadows.errorOf(a), BoxShadows.errorOf(b), question, siteFor(a, site));
        }
    }

    /** Another thread may have changed the sum since it was narrowed. */
    private static double narrowed(double sum, double error, double result, int site) {
        return (float) sum == result ? FloatOps.fromDouble(sum, error, site) : 0;
    }

    static int siteFor(@Nullable Object box, int site) {
        return box instanceof Float ? Sites.single(site) : site;
    }
}
