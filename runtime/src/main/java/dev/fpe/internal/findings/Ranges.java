package dev.fpe.internal.findings;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.Settings;
import dev.fpe.internal.arithmetic.Wide;
import jdk.internal.vm.annotation.DontInline;
import org.jspecify.annotations.Nullable;

/** Gives the result of an operation its shadow where it, or an operand, is out of range. */
public final class Ranges {
    /** An error below this goes into a range shadow, well before a factor of any {@code float} could make it vanish. */
    public static final double SMALLEST_ERROR = 0x1p-860;

    /** The noise of an exact value that is worked out from plain errors. */
    private static final double PLAIN_RESOLUTION = 0x1p-40;

    private Ranges() {}

    /** A result that exact arithmetic does not have either, such as {@code sqrt(-1)}, is no finding and gets no shadow. */
    @DontInline
    public static double settle(
            String operation, double a, double ea, double b, double eb, double value, Wide exact, int site) {
        if (!exact.isReal()) {
            return 0;
        }
        return isFinite(value)
                ? ofFinite(operation, a, ea, b, eb, value, exact, site)
                : ofNonFinite(operation, a, ea, b, eb, value, exact, site);
    }

    /** The program has tested a value, and found it to be NaN or infinite. */
    public static void caught(double value, double shadow, int site) {
        Origin origin = Origins.behind(value, shadow);
        // A test's assertion protects nobody.
        if (origin != null && origin.isOutOfRange() && !Sites.at(site).isInTest()) {
            origin.guard();
        }
    }

    private static double ofNonFinite(
            String operation, double a, double ea, double b, double eb, double value, Wide exact, int site) {
        if (isNonFinite(a, ea) || isNonFinite(b, eb)) {
            return RangeShadows.of(exact, RangeShadows.originNumber(isChiefly(a, ea, b, eb) ? ea : eb));
        }
        // A zero that an overflow made, as 1 / infinity does, is still the overflow's.
        Origin earlier = inheritedBy(a, ea, b, eb);
        if (earlier != null && earlier.way() == Origin.Way.NON_FINITE) {
            return RangeShadows.of(exact, earlier.rangeNumber());
        }
        Site here = Sites.at(site).responsible();
        Origin origin = here.origin(Origin.Way.NON_FINITE);
        boolean ofParts = isCompensated(a, ea) || isCompensated(b, eb);
        double shadow = RangeShadows.of(exact, ofParts ? 0 : origin.rangeNumber());
        origin.made(value);
        if (!here.isQuiet()) {
            Tally tally = origin.tally();
            fingerprint(tally, a, ea, site);
            fingerprint(tally, b, eb, site);
            Birth.at(tally, operation, causeOfNonFinite(a, ea, b, eb, value, exact, site), site)
                    .from(a, ea, b, eb)
                    .gives(value, shadow, Severity.WARNING);
        }
        return shadow;
    }

    private static double ofFinite(
            String operation, double a, double ea, double b, double eb, double value, Wide exact, int site) {
        Wide computed = Wide.of(value);
        Wide error = exact.minus(computed);
        double resolution = isRange(ea) || isRange(eb) ? RangeShadows.RESOLUTION : PLAIN_RESOLUTION;
        if (exact.isUnknown() || error.fraction() == 0 || error.isBelow(resolution, computed)) {
            return 0;
        }
        if (error.isBelow(Settings.RTHD, computed)) {
            return error.toDouble();
        }
        Origin inherited = inheritedBy(a, ea, b, eb);
        Origin origin =
                inherited != null ? inherited : Sites.at(site).responsible().origin(Origin.Way.UNDERFLOW);
        double size = Math.abs(error.toDouble());
        double shadow = size >= SMALLEST_ERROR && size < Losses.LARGEST_TRUSTED
                ? Losses.inherit(origin, error.toDouble(), Math.abs(exact.toDouble()) > Settings.EPS)
                : RangeShadows.of(exact, origin.rangeNumber());
        if (inherited == null && !origin.site().isQuiet()) {
            origin.made(value);
            Birth.at(origin.tally(), operation, Cause.UNDERFLOW, site)
                    .from(a, ea, b, eb)
                    .gives(value, shadow, Severity.SILENT);
        }
        return shadow;
    }

    private static @Nullable Origin inheritedBy(double a, double ea, double b, double eb) {
        if (isRange(ea) || isRange(eb)) {
            return isChiefly(a, ea, b, eb) ? Origins.behind(a, ea) : Origins.behind(b, eb);
        }
        Origin ofFirst = Origins.behind(a, ea);
        return ofFirst != null ? ofFirst : Origins.behind(b, eb);
    }

    /** Whether the first operand is the one that is further out of range. */
    private static boolean isChiefly(double a, double ea, double b, double eb) {
        return isNonFinite(a, ea) || (isRange(ea) && !isNonFinite(b, eb));
    }

    private static boolean isNonFinite(double value, double shadow) {
        return isRange(shadow) && !isFinite(value);
    }

    private static Cause causeOfNonFinite(
            double a, double ea, double b, double eb, double value, Wide exact, int site) {
        if (hasUnderflowed(a, ea) || hasUnderflowed(b, eb)) {
            return Cause.UNDERFLOW;
        }
        boolean tooLarge = exact.times(Wide.of(2)).overflows(Sites.isSingle(site));
        return tooLarge && !Double.isNaN(value) ? Cause.OVERFLOW : Cause.ROUNDING;
    }

    /** Such code keeps as many digits as our estimate does, so the estimate cannot tell its zeros from tiny numbers. */
    private static boolean isCompensated(double value, double shadow) {
        Origin origin = Origins.behind(value, shadow);
        return origin != null
                && !origin.isOutOfRange()
                && (origin.tag() == Origins.COMPENSATION || origin.site().care().compensates());
    }

    private static boolean hasUnderflowed(double value, double shadow) {
        Origin origin = Origins.behind(value, shadow);
        return origin != null && origin.way() == Origin.Way.UNDERFLOW;
    }

    private static void fingerprint(Tally tally, double value, double shadow, int site) {
        if (Origins.behind(value, shadow) != null) {
            tally.fingerprints().offer(value, shadow, site);
        }
    }
}
