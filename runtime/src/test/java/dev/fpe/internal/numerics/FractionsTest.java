package dev.fpe.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FractionsTest {
    private final Random random = new Random(1);

    @Test
    void knowsEveryQuotientOfInts() {
        for (int i = 0; i < 2_000; i++) {
            int top = random.nextInt();
            int bottom = 1 + random.nextInt(Integer.MAX_VALUE >> random.nextInt(30));
            BigDecimal exact = BigDecimal.valueOf(top).divide(BigDecimal.valueOf(bottom), new MathContext(60));
            assertThat(isRoundedOnce(exact)).as("%d / %d", top, bottom).isTrue();
        }
    }

    @Test
    void knowsEveryLong() {
        for (int i = 0; i < 2_000; i++) {
            assertThat(isRoundedOnce(BigDecimal.valueOf(random.nextLong()))).isTrue();
        }
    }

    @Test
    void seldomTakesARootForAQuotient() {
        long taken = random.doubles(5_000, 1, 1e6)
                .filter(square -> isRoundedOnce(new BigDecimal(square).sqrt(new MathContext(60))))
                .count();
        assertThat(taken).isLessThan(10);
    }

    private static boolean isRoundedOnce(BigDecimal exact) {
        double value = exact.doubleValue();
        return Fractions.isRoundedOnce(
                value, exact.subtract(new BigDecimal(value)).doubleValue(), false);
    }
}
