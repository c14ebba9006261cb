package dev.fpe.precision;

import static dev.fpe.precision.PrecisionTest.assertRight;
import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Problems where an estimate is small and wrong, or where runs at several precisions agree on a wrong answer. */
class TrapsTest {
    private static final MathContext ORACLE = new MathContext(500);

    @Test
    void anErrorAbsorbedByAFarLargerOne() {
        assertSolves(
                m -> m.of(0x1p900)
                        .plus(m.of(0x1p400))
                        .plus(1)
                        .minus(m.of(0x1p900))
                        .minus(m.of(0x1p400))
                        .plus(2),
                "3");
    }

    @Test
    void underflowAndOverflowOnTheWay() {
        assertSolves(
                m -> m.of(1e-200)
                        .pow(2)
                        .dividedBy(m.of(1e-200))
                        .dividedBy(m.of(1e-200))
                        .plus(1),
                "2");
        assertSolves(m -> m.of(1000).exp().log(), "1000");
        assertSolves(m -> m.of(m.of(-1000).exp().compareTo(m.of(-1001).exp())), "1");
        assertSolves(m -> m.of("1e-400"), "1e-400");
    }

    @Test
    void kahansRootsAndSquares() {
        assertSolves(
                m -> {
                    Real x = m.of(2);
                    for (int i = 0; i < 256; i++) {
                        x = i < 128 ? x.sqrt() : x.times(x);
                    }
                    return x;
                },
                "2");
    }

    @Test
    void aChaoticMap() {
        BigDecimal x = new BigDecimal("0.1");
        for (int i = 0; i < 300; i++) {
            x = x.multiply(ONE.subtract(x)).multiply(BigDecimal.valueOf(4), ORACLE);
        }
        assertSolves(
                m -> {
                    Real y = m.of("0.1");
                    for (int i = 0; i < 300; i++) {
                        y = y.times(m.of(1).minus(y)).times(4);
                    }
                    return y;
                },
                x.toString());
    }

    @Test
    void aBranchOnAGapThatRoundingHides() {
        assertSolves(m -> m.pi().plus(m.of("1e-90")).compareTo(m.pi()) > 0 ? m.of(7) : m.of(8), "7");
        assertSolves(m -> m.of(1).minus(m.of("1e-90")).sqrt().floor().plus(5), "5");
        assertSolves(m -> m.pi().times(m.of(163).sqrt()).exp().floor().minus(262537412640768000L), "743");
    }

    @Test
    void theSineOfAHugeAngle() {
        BigDecimal angle = new BigDecimal("1e100");
        BigDecimal reduced = angle.remainder(BigDecimalMath.pi(ORACLE).multiply(BigDecimal.valueOf(2)));

        assertSolves(
                m -> m.of(angle).sin(),
                BigDecimalMath.sin(reduced, new MathContext(200)).toString());
    }

    @Test
    void aComputationThatSwallowsExceptions() {
        assertSolves(
                m -> {
                    try {
                        return m.of(1).dividedBy(m.pi().plus(m.of("1e-50")).minus(m.pi()));
                    } catch (RuntimeException e) {
                        return m.of(-1);
                    }
                },
                "1e50");
    }

    @Test
    void whatNoPrecisionUnderTheCapCanSettle() {
        List<Function<Arithmetic, Real>> hopeless = List.of(
                m -> m.of(1)
                        .plus(m.of("1e-5000"))
                        .minus(1)
                        .times(m.of("1e5000"))
                        .plus(1),
                m -> m.pi().dividedBy(2).tan(),
                m -> m.of("1e999999999"),
                m -> m.of("1e-999999999"),
                m -> m.of(100).exp().exp(),
                m -> m.of("1e9999999").sin());
        for (Function<Arithmetic, Real> computation : hopeless) {
            assertThatExceptionOfType(PrecisionException.class)
                    .isThrownBy(() -> Precision.relativeError(0.1).compute(computation))
                    .withMessageContaining("cap (2048 digits)");
        }
    }

    @Test
    void aMillionSmallErrorsAreNoReasonToLeaveDouble() {
        Result sum = Precision.relativeError(1e-10).compute(m -> {
            Real tenth = m.of("0.1");
            Real total = m.of(0);
            for (int i = 0; i < 1_000_000; i++) {
                total = total.plus(tenth);
            }
            return total;
        });

        assertRight(sum, new BigDecimal("1e5"), 1e-10);
        assertThat(sum.format()).isEqualTo(Format.DOUBLE);
    }

    private static void assertSolves(Function<Arithmetic, Real> computation, String exact) {
        for (double bound : new double[] {0.01, 1e-14}) {
            assertRight(Precision.relativeError(bound).compute(computation), new BigDecimal(exact), bound);
        }
    }
}
