package dev.fpe;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FpeDecisionsTest {
    @Test
    void whatHasUnderflowedIsNeitherReliableNorZero() {
        Fpe tiny = Fpe.of(1e-200);
        for (Fpe lost : List.of(
                Fpe.of("1e-400"),
                tiny.times(tiny),
                tiny.dividedBy(Fpe.of(1e200)),
                Fpe.of(-900).exp(),
                tiny.fma(tiny, Fpe.ZERO))) {
            assertThat(lost.isReliable()).as("%s", lost).isFalse();
            assertThat(lost.equal(Fpe.ZERO)).isFalse();
            assertThat(lost.compare(Fpe.ZERO)).isEqualTo(Ordering.CANNOT_TELL);
        }
        assertThat(Fpe.ZERO.times(tiny).compare(Fpe.ZERO)).isEqualTo(Ordering.EQUAL);
    }

    @Test
    void aNegativeZeroKeepsItsSign() {
        assertThat(1 / Fpe.of(" -0.0").value()).isNegative();
    }

    private static final Fpe TENTH = Fpe.of("0.1");

    @Test
    void anIntervalRunsToTwiceTheError() {
        Fpe x = Fpe.of(8, -0.25).with(Thresholds.DEFAULT.withQeps(0.5));

        assertThat(x.interval()).isEqualTo(new Interval(7.5, 8));
        assertThat(x.widenedInterval()).isEqualTo(new Interval(6.5, 8));
        assertThat(Fpe.of(8, 0.25).widenedInterval()).isEqualTo(new Interval(8, 8.5));
        assertThat(Fpe.ONE.interval()).isEqualTo(new Interval(1, 1));
    }

    @Test
    void anIntervalHoldsItsValueEvenBetweenTwoDoubles() {
        assertThat(Fpe.of(1, 1e-20).interval()).isEqualTo(new Interval(1, Math.nextUp(1.0)));
        assertThat(Fpe.of(1, -1e-20).interval()).isEqualTo(new Interval(Math.nextDown(1.0), 1));
    }

    @Test
    void exactEqualValuesAreEqualAndOthersThatTouchAreNot() {
        assertThat(Fpe.of(0.5).plus(Fpe.of(0.25)).compare(Fpe.of(0.75))).isEqualTo(Ordering.EQUAL);
        assertThat(Fpe.ZERO.equal(Fpe.ZERO.negate())).isTrue();
        assertThat(Fpe.of(1, 0x1p-20).equal(Fpe.of(1 + 0x1p-19, 0x1p-20))).isFalse();
        assertThat(Fpe.ONE.plus(Fpe.of("1e-20")).compare(Fpe.ONE)).isEqualTo(Ordering.GREATER);
    }

    @Test
    void identitiesHoldWhereverRoundingFalls() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            Fpe x = Fpe.of(BigDecimal.valueOf(1 + random.nextInt(999), random.nextInt(1, 4)));
            Fpe y = Fpe.of(BigDecimal.valueOf(1 + random.nextInt(999), random.nextInt(-3, 4)));
            Fpe one = x.sin().times(x.sin()).plus(x.cos().times(x.cos()));
            for (Fpe same : List.of(
                    x.dividedBy(y).times(y),
                    x.times(y).dividedBy(y),
                    x.plus(y).minus(y),
                    x.sqrt().times(x.sqrt()),
                    x.exp().log(),
                    x.times(one))) {
                assertThat(same.equal(x) && x.equal(same) && same.minus(x).mayBeZero())
                        .as("%s and %s, with %s", same, x, y)
                        .isTrue();
            }
        }
    }

    @Test
    void aComparisonAnswersOnlyWhatItKnows() {
        Fpe sum = TENTH.plus(Fpe.of("0.2"));

        assertThat(sum.compare(Fpe.of("0.3"))).isEqualTo(Ordering.CANNOT_TELL);
        assertThat(sum.compare(Fpe.of("0.300000000000001"))).isEqualTo(Ordering.LESS);
        assertThat(sum.compare(Fpe.of(Double.NEGATIVE_INFINITY))).isEqualTo(Ordering.GREATER);
        assertThat(sum.compare(Fpe.of(Double.NaN))).isEqualTo(Ordering.CANNOT_TELL);
        assertThat(Fpe.of(Double.NaN).equal(Fpe.of(Double.NaN))).isFalse();
    }

    /** The estimate follows the value to the wrong limit, 100, and only the largest re remembers. */
    @Test
    void cannotTellOnceTheEstimateWasLost() {
        Fpe before = Fpe.of(2);
        Fpe now = Fpe.of(-4);
        for (int i = 0; i < 100; i++) {
            Fpe next = Fpe.of(111)
                    .minus(Fpe.of(1130).dividedBy(now))
                    .plus(Fpe.of(3000).dividedBy(now.times(before)));
            before = now;
            now = next;
        }

        assertThat(now.best()).isEqualTo(100);
        assertThat(now.compare(Fpe.of(50))).isEqualTo(Ordering.CANNOT_TELL);
    }

    @Test
    void mayBeZeroNeedsNoTolerance() {
        assertThat(TENTH.times(Fpe.of(3)).minus(Fpe.of("0.3")).mayBeZero()).isTrue();
        assertThat(Fpe.PI.sin().mayBeZero()).isTrue();
        assertThat(Fpe.ZERO.mayBeZero()).isTrue();
        assertThat(Fpe.of("1e-300").mayBeZero()).isFalse();
    }

    @Test
    void qepsWidensTheDecisions() {
        Fpe near = Fpe.of(1 + 1e-10);

        assertThat(near.equal(Fpe.ONE)).isFalse();
        assertThat(Fpe.ONE.equal(near.with(Thresholds.DEFAULT.withQeps(3e-10)))).isTrue();
    }
}
