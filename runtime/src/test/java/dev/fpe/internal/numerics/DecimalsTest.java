package dev.fpe.internal.numerics;

import static dev.fpe.internal.numerics.Samples.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private final Random random = new Random(3);

    @Test
    void aShortDecimalStandsForItself() {
        for (int i = 0; i < 5_000; i++) {
            BigDecimal decimal = decimal(12, i % 2 == 0 ? 25 : 270);
            assertDistance(Decimals.errorOf(decimal.doubleValue()), decimal, decimal.doubleValue());
            BigDecimal shorter = decimal(6, 25);
            assertDistance(Decimals.errorOf(shorter.floatValue()), shorter, shorter.floatValue());
        }
    }

    @Test
    void famousNumbersStandForTheRealOnes() {
        BigDecimal pi = new BigDecimal("3.14159265358979323846264338327950288419717");
        assertDistance(Decimals.errorOf(Math.PI), pi, Math.PI);
        assertDistance(Decimals.errorOf(-2 * Math.PI), pi.multiply(BigDecimal.valueOf(-2)), -2 * Math.PI);
        assertDistance(Decimals.errorOf(Math.E), new BigDecimal("2.71828182845904523536028747135266249775725"), Math.E);
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {0, -0.0, 0x1p-40, 0x1p-1074, 0.1234567890123, 1.0 / 3, Double.NaN, Double.NEGATIVE_INFINITY})
    void anyOtherLiteralIsExact(double literal) {
        assertThat(Decimals.errorOf(literal) + 0.0).isZero();
    }

    private BigDecimal decimal(int mostDigits, int largestScale) {
        long bound = (long) Math.pow(10, random.nextInt(1, mostDigits + 1));
        return BigDecimal.valueOf(random.nextLong(1 - bound, bound), random.nextInt(-largestScale, largestScale));
    }

    private static void assertDistance(double error, BigDecimal meant, double value) {
        double expected = meant.subtract(exact(value)).doubleValue();
        assertThat(error).as("%s", meant).isCloseTo(expected, within(Math.abs(expected) * 0x1p-50));
    }
}
