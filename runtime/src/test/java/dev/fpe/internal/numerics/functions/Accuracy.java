package dev.fpe.internal.numerics.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.fpe.internal.numerics.functions.Arguments.Argument;
import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Checks a function against its reference, whatever value is said to have been returned. */
final class Accuracy {
    static final Predicate<BigDecimal> EVERYWHERE = x -> true;

    private static final BigDecimal UNDERFLOW_ALLOWANCE = new BigDecimal(4 * Double.MIN_VALUE).round(Exact.DIGITS);

    interface Unary {
        double error(double x, double ex, double returned);
    }

    private Accuracy() {}

    static void check(
            Unary function,
            UnaryOperator<BigDecimal> reference,
            Predicate<BigDecimal> domain,
            double bound,
            Arguments arguments) {
        for (Argument x : arguments.list()) {
            DoubleUnaryOperator errorOf = returned -> function.error(x.value(), x.error(), returned);
            if (domain.test(x.exact())) {
                check(errorOf, reference.apply(x.exact()), bound, x);
            } else {
                assertThat(errorOf.applyAsDouble(1)).as("at %s", x).isNaN();
            }
        }
    }

    static void check(DoubleUnaryOperator errorOf, BigDecimal exact, double bound, Object where) {
        double nearest = exact.doubleValue();
        if (Double.isInfinite(nearest)) {
            assertThat(errorOf.applyAsDouble(0)).as("at %s", where).isEqualTo(nearest);
            return;
        }
        double single = Float.isFinite((float) nearest) ? (float) nearest : 1;
        for (double returned : new double[] {nearest, Math.nextAfter(nearest, 0), single, 0}) {
            double actual = errorOf.applyAsDouble(returned);
            BigDecimal expected = exact.subtract(new BigDecimal(returned), Exact.DIGITS);
            BigDecimal allowed = exact.abs()
                    .multiply(BigDecimal.valueOf(bound))
                    .add(expected.abs().multiply(BigDecimal.valueOf(0x1p-52)))
                    .add(UNDERFLOW_ALLOWANCE, Exact.DIGITS);
            if (!Double.isFinite(actual)
                    || expected.subtract(new BigDecimal(actual)).abs().compareTo(allowed) > 0) {
                fail("At %s the error of %s is %s, not %s", where, returned, expected, actual);
            }
        }
    }
}
