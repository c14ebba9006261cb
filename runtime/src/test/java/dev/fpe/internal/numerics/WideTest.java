package dev.fpe.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class WideTest {
    @Test
    void zeroAddsNothingAtAnySize() {
        for (long exponent = -5_000; exponent <= 5_000; exponent++) {
            Wide number = Wide.of(1.5, exponent);

            assertThat(number.plus(Wide.ZERO)).isEqualTo(number);
            assertThat(Wide.ZERO.plus(number)).isEqualTo(number);
        }
    }

    @Test
    void addsAsDoublesDoAtAnySize() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double a = Math.scalb(random.nextGaussian(), random.nextInt(-100, 100));
            double b = Math.scalb(random.nextGaussian(), random.nextInt(-100, 100));
            long scale = random.nextLong(-100_000, 100_000);

            assertThat(Wide.of(a, scale).plus(Wide.of(b, scale))).isEqualTo(Wide.of(a + b, scale));
        }
    }
}
