package dev.fpe.internal.operations;

import static dev.fpe.internal.findings.RangeShadows.isRange;
import static java.lang.Double.isFinite;

import dev.fpe.internal.arithmetic.Wide;
import dev.fpe.internal.findings.RangeShadows;
import dev.fpe.internal.findings.Ranges;
import dev.fpe.internal.findings.Sites;
import jdk.internal.vm.annotation.DontInline;

/** Sums in which a term, or the result, is out of range. */
public final class RangeSums {
    private RangeSums() {}

    /** The shadow of {@code a + sign * b}. */
    @DontInline
    static double error(String operation, int sign, double a, double ea, double b, double eb, double sum, int site) {
        Wide first = RangeShadows.exact(a, ea);
        Wide second = RangeShadows.exact(b, eb);
        if (isFinite(sum) && isNegligible(a, ea, first, sum) && isNegligible(b, eb, second, sum)) {
            double plainA = isRange(ea) ? 0 : ea;
            double plainB = isRange(eb) ? 0 : eb;
            return Sites.isSingle(site)
                    ? FloatOps.add((float) a, (float) (sign * b), plainA, sign * plainB, site)
                    : DoubleOps.add(a, sign * b, plainA, sign * plainB, site);
        }
        Wide exact = of(first, sign > 0 ? second : second.negate(), isRange(ea) || isRange(eb));
        return Ranges.settle(operation, a, ea, b, eb, sum, exact, site);
    }

    /** An exact sum. Nothing is known of what is left where terms from range shadows cancel. */
    public static Wide of(Wide a, Wide b, boolean rough) {
        Wide sum = a.plus(b);
        return rough && sum.isBelow(RangeShadows.RESOLUTION, a) ? Wide.UNKNOWN : sum;
    }

    /** Whether a term has a plain error, or has underflowed and is too small to count even so. */
    private static boolean isNegligible(double term, double shadow, Wide exact, double sum) {
        return !isRange(shadow) || exact.minus(Wide.of(term)).isBelow(0x1p-60, Wide.of(sum));
    }
}
