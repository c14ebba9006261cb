package com.acme.robust;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.Fpe;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecisionsTest {
    private static final int TRIALS = 5_000;

    private final Random random = new Random(10);

    @Test
    void findsEveryCircleAndNoOther() {
        int missedByPlainEquality = 0;
        for (int i = 0; i < TRIALS; i++) {
            BigDecimal unit = decimal();
            Fpe x = Fpe.of(unit.multiply(BigDecimal.valueOf(3)));
            Fpe y = Fpe.of(unit.multiply(BigDecimal.valueOf(4)));
            BigDecimal radius = unit.multiply(BigDecimal.valueOf(5));
            Ellipse circle = Ellipse.through(x, y, Fpe.ZERO, Fpe.of(radius));

            assertThat(circle.isCircle()).as("%s", circle).isTrue();
            assertThat(Ellipse.through(x, y, Fpe.ZERO, Fpe.of(nudged(radius))).isCircle())
                    .isFalse();
            missedByPlainEquality += circle.a().value() == circle.b().value() ? 0 : 1;
        }
        assertThat(missedByPlainEquality).isGreaterThan(TRIALS / 10);
    }

    @Test
    void findsAllParallelLinesAndNoOthersAtEveryScale() {
        int missedByPlainEquality = 0;
        for (int i = 0; i < TRIALS; i++) {
            BigDecimal a = decimal();
            BigDecimal b = decimal();
            BigDecimal factor = decimal();
            Line line = new Line(Fpe.of(a), Fpe.of(b), Fpe.ONE);
            Line parallel = new Line(Fpe.of(a.multiply(factor)), Fpe.of(b.multiply(factor)), Fpe.ZERO);
            Line tilted = new Line(parallel.a(), Fpe.of(nudged(b.multiply(factor))), Fpe.ZERO);

            assertThat(line.isParallelTo(parallel)).as("%s %s", line, parallel).isTrue();
            assertThat(line.isParallelTo(tilted)).isFalse();
            missedByPlainEquality += line.determinant(parallel).value() == 0 ? 0 : 1;
        }
        assertThat(missedByPlainEquality).isGreaterThan(TRIALS / 10);
    }

    private BigDecimal decimal() {
        return BigDecimal.valueOf(1 + random.nextInt(9999), random.nextInt(-8, 16));
    }

    private static BigDecimal nudged(BigDecimal x) {
        return x.multiply(new BigDecimal("1.00000000000001"));
    }
}
