package dev.fpe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FpeTest {
    private static final MathContext ORACLE = new MathContext(60);

    private final Random random = new Random(5);

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "-2.5e-3", "0.5", "1e23", "123456789012345678901234567890.123", "1e-280"})
    void aDecimalStartsWithItsConversionError(String text) {
        Fpe x = Fpe.of(" " + text + "\n");

        assertThat(x.value()).isEqualTo(Double.parseDouble(text));
        assertEstimates(x, new BigDecimal(text));
        assertThat(x).isEqualTo(Fpe.of(new BigDecimal(text)));
    }

    @Test
    void aDoubleIsExactUnlessItIsALiteral() {
        assertThat(Fpe.of(0.1).error()).isZero();
        assertEstimates(Fpe.literal(0.1), new BigDecimal("0.1"));
        assertEstimates(Fpe.PI, BigDecimalMath.pi(ORACLE));
        assertEstimates(Fpe.E, BigDecimalMath.e(ORACLE));
        assertThat(Fpe.of(Long.MAX_VALUE).error()).isEqualTo(-1);
        assertThat(Fpe.shadowOf(0.1)).isEqualTo(Fpe.of(0.1));
    }

    @Test
    void namesBadInput() {
        assertThatIllegalArgumentException().isThrownBy(() -> Fpe.of("1,5")).withMessageContaining("'1,5'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Fpe.of(1, Double.NaN))
                .withMessageContaining("NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Thresholds(0, 1, 0))
                .withMessageContaining("rthd");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Thresholds(0.1, 0, 0))
                .withMessageContaining("eps");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Thresholds(0.1, 1, -1))
                .withMessageContaining("qeps");
    }

    @Test
    void arithmeticKeepsThePlainValueAndEstimatesItsError() {
        for (int i = 0; i < 2_000; i++) {
            BigDecimal a = decimal();
            BigDecimal b = a.add(decimal().movePointLeft(random.nextInt(14)));
            BigDecimal c = decimal().negate();
            Fpe x = Fpe.of(a);
            Fpe y = Fpe.of(b);
            Fpe z = Fpe.of(c);

            Fpe result = x.times(x)
                    .minus(y.times(y))
                    .dividedBy(z)
                    .fma(x.min(y), z.abs())
                    .plus(x.max(z));

            double p = a.doubleValue();
            double q = b.doubleValue();
            double r = c.doubleValue();
            assertThat(result.value()).isEqualTo(Math.fma((p * p - q * q) / r, Math.min(p, q), -r) + p);
            assertEstimates(
                    result,
                    a.pow(2)
                            .subtract(b.pow(2))
                            .divide(c, ORACLE)
                            .multiply(a)
                            .subtract(c)
                            .add(a));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt",
                "exp",
                "log",
                "log10",
                "sin",
                "cos",
                "tan",
                "asin",
                "acos",
                "atan",
                "sinh",
                "cosh",
                "tanh",
                "toRadians",
                "toDegrees"
            })
    void aFunctionEstimatesItsError(String name) throws ReflectiveOperationException {
        for (int i = 0; i < 10; i++) {
            BigDecimal x = decimal();

            Fpe result = (Fpe) Fpe.class.getMethod(name).invoke(Fpe.of(x));

            Object exact = BigDecimalMath.class
                    .getMethod(name, BigDecimal.class, MathContext.class)
                    .invoke(null, x, ORACLE);
            assertEstimates(result, (BigDecimal) exact);
        }
    }

    @Test
    void soDoTheOthers() {
        BigDecimal a = decimal();
        BigDecimal b = decimal();

        assertEstimates(Fpe.of(a).pow(Fpe.of(b)), BigDecimalMath.pow(a, b, ORACLE));
        assertEstimates(Fpe.of(a).atan2(Fpe.of(b)), BigDecimalMath.atan2(a, b, ORACLE));
        assertEstimates(Fpe.of(a).hypot(Fpe.of(b)), a.pow(2).add(b.pow(2)).sqrt(ORACLE));
        assertEstimates(Fpe.of(a.pow(3)).cbrt(), a);
        assertEstimates(Fpe.of(a).expm1(), BigDecimalMath.exp(a, ORACLE).subtract(BigDecimal.ONE));
        assertEstimates(Fpe.of(a).log1p(), BigDecimalMath.log(a.add(BigDecimal.ONE), ORACLE));
    }

    @Test
    void reIsTheSmallerOfItsTwoForms() {
        assertThat(Fpe.of(2, 1e-6).re()).isEqualTo(5e-7);
        assertThat(Fpe.of(0, 1e-12).re()).isCloseTo(1e-6, withinPercentage(1e-9));
        assertThat(Fpe.of(0, 1e-12).with(Thresholds.DEFAULT.withEps(1e-13)).re())
                .isCloseTo(1e-3, withinPercentage(1e-9));
        assertThat(Fpe.PI.sin().re()).isZero();
    }

    @Test
    void remembersTheLargestRe() {
        Fpe lost = Fpe.of("1e13").plus(Fpe.of("0.1")).minus(Fpe.of("1e13"));
        Fpe diluted = lost.plus(Fpe.of(1e9));

        assertThat(diluted.re()).isLessThan(1e-12);
        assertThat(diluted.maxRe()).isCloseTo(Math.abs(0.1 - lost.value()) / lost.value(), withinPercentage(1e-6));
        assertThat(diluted.isReliable()).isFalse();
        assertThat(diluted.with(Thresholds.DEFAULT.withRthd(0.01)).isReliable()).isTrue();
    }

    @Test
    void settingsPassToResultsAndMustAgree() {
        Thresholds strict = Thresholds.DEFAULT.withRthd(1e-12);
        Fpe x = Fpe.ONE.with(strict);

        assertThat(Fpe.PI.times(x).sqrt().thresholds()).isEqualTo(strict);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> x.plus(Fpe.ONE.with(strict.withQeps(1))))
                .withMessageContaining("different settings");
    }

    @Test
    void whatHasNoExactValueIsNeverReliable() {
        Fpe noise = Fpe.of("0.1").plus(Fpe.of("0.2")).minus(Fpe.of("0.3"));
        Fpe pole = Fpe.ONE.dividedBy(noise);

        assertThat(pole.value()).isFinite();
        assertThat(pole.atan().best()).isNaN();
        assertThat(List.of(
                        pole,
                        pole.times(Fpe.ZERO),
                        noise.log(),
                        Fpe.of(-1).sqrt(),
                        Fpe.of(1000).exp(),
                        Fpe.of("1e999"),
                        Fpe.ONE.dividedBy(Fpe.of(1000).exp())))
                .allMatch(x -> !x.isReliable() && !Double.isNaN(x.error()) && !Double.isNaN(x.maxRe()));
    }

    @Test
    void copesWithTheEndsOfTheRange() {
        Fpe tenth = Fpe.of("0.1");

        assertThat(Fpe.of(Double.POSITIVE_INFINITY).min(tenth)).isEqualTo(tenth);
        assertThat(Fpe.of(Double.MAX_VALUE).minus(Fpe.of(3 * 0x1p970)).isReliable())
                .isTrue();
        assertThat(Fpe.of("1e-999999999").value()).isZero();
        assertThat(Fpe.ZERO.sqrt()).isEqualTo(Fpe.ZERO);
    }

    private BigDecimal decimal() {
        return BigDecimal.valueOf(1 + random.nextInt(999_999), 6);
    }

    private static void assertEstimates(Fpe x, BigDecimal exact) {
        double error = exact.subtract(new BigDecimal(x.value())).doubleValue();
        assertThat(x.error()).isCloseTo(error, within(1e-6 * Math.abs(error) + 1e-28 * Math.abs(x.value())));
    }
}
