package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Accuracy.EVERYWHERE;
import static dev.fpe.internal.numerics.functions.Accuracy.check;
import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fpe.internal.numerics.functions.Arguments.Argument;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class InverseTrigonometricTest {
    private static final Predicate<BigDecimal> UP_TO_ONE = x -> x.abs().compareTo(ONE) <= 0;

    private static Arguments arguments(long seed) {
        return new Arguments(seed)
                .anywhere()
                .between(-1, 1)
                .between(-0.01, 0.01)
                .near(1)
                .near(-1);
    }

    @Test
    void asinIsAccurate() {
        check(InverseTrigonometric::asin, Exact::asin, UP_TO_ONE, 0x1p-101, arguments(6));
    }

    @Test
    void acosIsAccurate() {
        check(InverseTrigonometric::acos, Exact::acos, UP_TO_ONE, 0x1p-101, arguments(7));
    }

    @Test
    void atanIsAccurate() {
        check(InverseTrigonometric::atan, x -> Exact.atan2(x, ONE), EVERYWHERE, 0x1p-101, arguments(8));
    }

    @Test
    void atan2IsAccurate() {
        List<Argument> rises = arguments(9).list();
        List<Argument> runs = arguments(10).list();
        checkAtan2(rises, runs);
        Collections.shuffle(runs, new Random(11));
        checkAtan2(rises, runs);
    }

    @Test
    void atan2FollowsTheSignsOfZeros() {
        for (double y : new double[] {0.0, -0.0}) {
            for (double x : new double[] {0.0, -0.0, 1, -1}) {
                double angle = Math.atan2(y, x);
                assertThat(InverseTrigonometric.atan2(y, 0, x, 0, angle)).isCloseTo(Math.sin(angle), within(1e-31));
            }
        }
    }

    @Test
    void anErrorCanCrossTheBranchCut() {
        assertThat(InverseTrigonometric.atan2(0, -1e-300, -1, 0, Math.PI)).isEqualTo(-2 * Math.PI);
    }

    @Test
    void exactResultsHaveNoError() {
        assertThat(InverseTrigonometric.asin(0, 0, 0)).isZero();
        assertThat(InverseTrigonometric.acos(1, 0, 0)).isZero();
        assertThat(InverseTrigonometric.atan(-0.0, 0, -0.0)).isZero();
    }

    private static void checkAtan2(List<Argument> rises, List<Argument> runs) {
        for (int i = 0; i < rises.size(); i++) {
            Argument y = rises.get(i);
            Argument x = runs.get(i);
            if (y.exact().signum() != 0) {
                check(
                        returned -> InverseTrigonometric.atan2(y.value(), y.error(), x.value(), x.error(), returned),
                        Exact.atan2(y.exact(), x.exact()),
                        0x1p-101,
                        List.of(y, x));
            }
        }
    }
}
