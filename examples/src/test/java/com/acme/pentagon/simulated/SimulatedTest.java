package com.acme.pentagon.simulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedTest {
    private final Random random = new Random(9);

    /** A quotient is never a tie, which is the one place where the two roundings differ. */
    @Test
    void dividesAsFloatAndDoubleDoWithTheirWidths() {
        for (int i = 0; i < 1_000; i++) {
            float a = random.nextFloat() - 0.5f;
            float b = random.nextFloat() + 0.01f;

            assertThat(quotient(24, a, b)).isEqualByComparingTo(new BigDecimal(a / b));
            assertThat(quotient(53, a, b)).isEqualByComparingTo(new BigDecimal((double) a / b));
        }
    }

    @Test
    void keepsTheBitsThatItIsGiven() {
        Simulated tenth = new SimulatedFormat(5, 2).convert(new BigDecimal("0.1"));

        // 0.1 is 25.6 / 256, and the -0.4 / 256 that remain are -6.4 / 4096.
        assertThat(tenth.exactValue().doubleValue()).isEqualTo(26.0 / 256);
        assertThat(tenth.estimatedError()).isEqualTo(-6.0 / 4096);
    }

    @ParameterizedTest
    @CsvSource({"31, 21", "61, 40", "100, 100"})
    void estimatesTheErrorOfEachOperation(int valueBits, int errorBits) {
        SimulatedFormat format = new SimulatedFormat(valueBits, errorBits);
        Simulated a = format.convert(new BigDecimal("0.7"));
        Simulated b = format.convert(new BigDecimal("-1.3"));

        Simulated result = a.times(b).minus(a).dividedBy(b.plus(a));

        BigDecimal exact = new BigDecimal("1.61").divide(new BigDecimal("0.6"), new MathContext(100));
        assertThat(result.estimatedError())
                .isCloseTo(exact.subtract(result.exactValue()).doubleValue(), withinPercentage(0.01));
    }

    @Test
    void leavesOutTheProductOfTwoErrors() {
        SimulatedFormat format = new SimulatedFormat(8, 8);
        Simulated vanished = format.convert(new BigDecimal("1.001")).minus(format.convert(BigDecimal.ONE));

        assertThat(vanished.estimatedError()).isPositive();
        assertThat(vanished.times(vanished).estimatedError()).isZero();
        assertThat(vanished.dividedBy(vanished).plus(vanished).isFinite()).isFalse();
    }

    private static BigDecimal quotient(int bits, double a, double b) {
        SimulatedFormat format = new SimulatedFormat(bits, bits);
        return format.convert(new BigDecimal(a))
                .dividedBy(format.convert(new BigDecimal(b)))
                .exactValue();
    }
}
