package dev.fpe.internal.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class OriginsTest {
    private final Random random = new Random(1);

    @Test
    void aTagOfAnyWidthNamesItsLineAndHardlyMovesTheError() {
        for (int line = 1; line < 5_000; line++) {
            Site site = new Site("a.B", "m", "B.java", line, false);
            double error = anyError();
            double tagged = Origins.tag(error, site.origin(Origin.Way.LOSS).tag());
            assertThat(Origins.behind(0, tagged).site()).isSameAs(site);
            assertThat(Origins.behind(0, -tagged).site()).isSameAs(site);
            assertThat(Math.abs(tagged / error - 1)).isLessThanOrEqualTo(line < 1_000 ? 0x1p-40 : 0x1p-33);
        }
    }

    @Test
    void compensatedCodeKeepsAllButTwoBitsOfItsErrors() {
        for (int i = 0; i < 1_000; i++) {
            double error = anyError();
            double tagged = Origins.tag(error, Origins.COMPENSATION);
            assertThat(Origins.of(0, tagged)).isEqualTo(Origins.COMPENSATION);
            assertThat(Math.abs(tagged - error)).isLessThanOrEqualTo(2 * Math.ulp(error));
        }
    }

    private double anyError() {
        return Math.scalb(random.nextGaussian(), random.nextInt(-900, 900));
    }
}
