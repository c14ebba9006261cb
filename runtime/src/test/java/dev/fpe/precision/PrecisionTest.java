package dev.fpe.precision;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrecisionTest {
    @Test
    void anInterruptEndsALongComputationAndStaysSet() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() ->
                            Precision.relativeError(1e-200).compute(m -> m.of(2).sqrt()))
                    .isInstanceOf(PrecisionException.class)
                    .hasMessageContaining("interrupted");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static final MathContext ORACLE = new MathContext(200);
    private static final Precision TWELVE_DIGITS = Precision.relativeError(1e-12);

    @Test
    void anEasyProblemRunsOnceAndGivesThePlainValue() {
        Result result = TWELVE_DIGITS.compute(m -> m.of("0.1").plus(m.of("0.2")).sqrt());

        assertThat(result.format()).isEqualTo(Format.DOUBLE);
        assertThat(result.doubleValue()).isEqualTo(Math.sqrt(0.1 + 0.2));
        BigDecimal error =
                new BigDecimal("0.3").sqrt(ORACLE).subtract(result.value()).abs();
        assertThat(result.estimate()).isBetween(error, error.multiply(new BigDecimal("1.001")));
    }

    @ParameterizedTest
    @CsvSource({"1e-2, double", "1e-10, double-double", "1e-40, 64 digits", "1e-100, 128 digits", "1e-400, 512 digits"})
    void risesNoFurtherThanItMust(String small, String format) {
        Result result = TWELVE_DIGITS.compute(m -> {
            Real third = m.of(1).dividedBy(3);
            return third.plus(m.of(small)).minus(third);
        });

        assertThat(result.format()).hasToString(format);
        assertRight(result, new BigDecimal(small), 1e-12);
    }

    @Test
    void failsAtTheCapAndSaysHowFarItGot() {
        List<String> tried = new ArrayList<>();

        assertThatExceptionOfType(PrecisionException.class)
                .isThrownBy(
                        () -> Precision.relativeError(1e-120).upToDigits(100).compute(m -> {
                            tried.add(m.format().toString());
                            return m.pi();
                        }))
                .withMessageContainingAll("1E-120", "cap (100 digits)", "3.14159");
        assertThat(tried).containsExactly("double", "double-double", "64 digits", "100 digits");
    }

    @ParameterizedTest
    @CsvSource({"15, (double)", "30, (double)", "31, (double-double)", "32, (32 digits)"})
    void heedsALowCap(int cap, String last) {
        assertThatExceptionOfType(PrecisionException.class)
                .isThrownBy(() -> Precision.relativeError(1e-40).upToDigits(cap).compute(Arithmetic::pi))
                .withMessageContaining(last);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"
            })
    void hasEachFunctionAtEachPrecision(String name) throws ReflectiveOperationException {
        for (String x : List.of("0.3", "0.999", "1e-7")) {
            BigDecimal exact = (BigDecimal) BigDecimalMath.class
                    .getMethod(name, BigDecimal.class, MathContext.class)
                    .invoke(null, new BigDecimal(x), ORACLE);
            assertRightAtEachPrecision(m -> call(name, m.of(x)), exact);
        }
    }

    @Test
    void andTheOthers() {
        BigDecimal x = new BigDecimal("-2.5");
        BigDecimal y = new BigDecimal("0.7");

        assertRightAtEachPrecision(m -> m.of(y).pow(m.of(x)), BigDecimalMath.pow(y, x, ORACLE));
        assertRightAtEachPrecision(m -> m.of(x).pow(m.of(-3)), new BigDecimal("-0.064"));
        assertRightAtEachPrecision(m -> m.of(-1).pow(Long.MIN_VALUE), ONE);
        assertRightAtEachPrecision(m -> m.of(x.pow(3)).cbrt(), x);
        assertRightAtEachPrecision(m -> m.of("0.3").hypot(m.of("-0.4")), new BigDecimal("0.5"));
        assertRightAtEachPrecision(
                m -> m.of(y).expm1(), BigDecimalMath.exp(y, ORACLE).subtract(ONE));
        assertRightAtEachPrecision(m -> m.of(y).log1p(), BigDecimalMath.log(y.add(ONE), ORACLE));
        assertRightAtEachPrecision(m -> m.of(x).floor().times(m.of(y).ceil()), BigDecimal.valueOf(-3));
        assertRightAtEachPrecision(m -> m.of(-1).acos(), BigDecimalMath.pi(ORACLE));
        assertRightAtEachPrecision(m -> m.of("-1e9").tanh(), ONE.negate());
        for (BigDecimal[] point :
                new BigDecimal[][] {{x, y}, {y, x}, {y.negate(), x}, {y, x.negate()}, {x.negate(), y}}) {
            assertRightAtEachPrecision(
                    m -> m.of(point[0]).atan2(m.of(point[1])), BigDecimalMath.atan2(point[0], point[1], ORACLE));
        }
    }

    @Test
    void decidesAsExactArithmeticDoes() {
        Result steps = TWELVE_DIGITS.compute(m -> {
            int count = 0;
            for (Real t = m.of(0); t.compareTo(m.of(1)) < 0; t = t.plus(m.of("0.1"))) {
                count++;
            }
            return m.of(count);
        });

        assertThat(steps.value()).isEqualByComparingTo("10");
        assertThat(TWELVE_DIGITS.compute(m -> m.of("4.35").times(100).floor()).value())
                .isEqualByComparingTo("435");
        assertThat(TWELVE_DIGITS
                        .compute(m -> m.of(m.of("2.25").sqrt().compareTo(m.of("1.5"))))
                        .value())
                .isZero();
    }

    @Test
    void aRoundedZeroNeedsASizeThatCountsAsZero() {
        Function<Arithmetic, Real> tie = m -> m.of(m.of(1).dividedBy(3).times(3).compareTo(m.of(1)));
        for (Function<Arithmetic, Real> zero :
                List.of(tie, m -> m.pi().sin(), m -> m.pi().sin().sqrt())) {
            assertThatExceptionOfType(PrecisionException.class)
                    .isThrownBy(() -> TWELVE_DIGITS.upToDigits(128).compute(zero))
                    .withMessageContaining("zeroBelow");
            Result result = TWELVE_DIGITS.zeroBelow(1e-50).compute(zero);
            assertThat(result.value()).isZero();
            assertThat(result.estimate()).isLessThanOrEqualTo(new BigDecimal("1e-50"));
        }
        assertRight(TWELVE_DIGITS.zeroBelow(1e-10).compute(m -> m.of("1e-20")), new BigDecimal("1e-20"), 1e-12);
    }

    @Test
    void namesWhatIsUndefined() {
        assertUndefined(m -> m.of(1).dividedBy(m.of("0.1").plus(m.of("0.2")).minus(m.of("0.3"))), "division by zero");
        assertUndefined(m -> m.of("-0.1").sqrt(), "square root");
        assertUndefined(m -> m.of(0).log(), "logarithm");
        assertUndefined(m -> m.of(2).asin(), "arc sine");
        assertUndefined(m -> m.of(-2).pow(m.of("0.5")), "power");
    }

    @Test
    void namesBadInput() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Precision.relativeError(0))
                .withMessageContaining("above 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TWELVE_DIGITS.upToDigits(5))
                .withMessageContaining("cap");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TWELVE_DIGITS.zeroBelow(-1))
                .withMessageContaining("-1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TWELVE_DIGITS.compute(m -> m.of(Double.NaN)))
                .withMessageContaining("NaN");
        List<Real> kept = new ArrayList<>();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Precision.relativeError(1e-20).compute(m -> {
                    kept.add(m.pi());
                    return kept.get(0).times(m.pi());
                }))
                .withMessageContaining("another run");
    }

    static void assertRight(Result result, BigDecimal exact, double bound) {
        BigDecimal error = result.value().subtract(exact, ORACLE).abs();
        assertThat(error).as("%s", result).isLessThanOrEqualTo(exact.abs().multiply(new BigDecimal(bound)));
        assertThat(error).as("%s", result).isLessThanOrEqualTo(result.estimate());
    }

    private static void assertRightAtEachPrecision(Function<Arithmetic, Real> computation, BigDecimal exact) {
        for (double bound : new double[] {1e-6, 1e-18, 1e-100}) {
            Result result = Precision.relativeError(bound).compute(computation);
            assertRight(result, exact, bound);
            assertThat(result.format().digits()).isLessThanOrEqualTo(bound == 1e-6 ? 15 : bound == 1e-18 ? 31 : 128);
        }
    }

    private static void assertUndefined(Function<Arithmetic, Real> computation, String what) {
        assertThatExceptionOfType(PrecisionException.class)
                .isThrownBy(() -> TWELVE_DIGITS.compute(computation))
                .withMessageContainingAll("undefined", what);
    }

    private static Real call(String function, Real x) {
        try {
            return (Real) Real.class.getMethod(function).invoke(x);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
