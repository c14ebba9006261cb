package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Accuracy.EVERYWHERE;
import static dev.fpe.internal.numerics.functions.Accuracy.check;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class TrigonometricTest {
    private static final BigDecimal DEGREE = Exact.PI.divide(BigDecimal.valueOf(180), Exact.DIGITS);

    private static Arguments arguments() {
        return new Arguments(4)
                .anywhere()
                .between(-7, 7)
                .between(-0.01, 0.01)
                .ofExponents(18, 26)
                .nearMultiplesOf(Exact.PI.divide(BigDecimal.valueOf(2)))
                .nearMultiplesOf(Exact.PI.divide(BigDecimal.valueOf(1024)));
    }

    @Test
    void sinIsAccurate() {
        check(Trigonometric::sin, Exact::sin, EVERYWHERE, 0x1p-101, arguments());
    }

    @Test
    void cosIsAccurate() {
        check(Trigonometric::cos, Exact::cos, EVERYWHERE, 0x1p-101, arguments());
    }

    @Test
    void tanIsAccurate() {
        check(Trigonometric::tan, Exact::tan, EVERYWHERE, 0x1p-100, arguments());
    }

    @Test
    void reducesTheDoubleNearestToAMultipleOfARightAngle() {
        double x = Math.scalb(6381956970095103.0, 797);
        check(returned -> Trigonometric.cos(x, 0, returned), Exact.cos(new BigDecimal(x)), 0x1p-101, x);
    }

    @Test
    void conversionsAreAccurate() {
        Arguments arguments = new Arguments(5).anywhere();
        check(Trigonometric::toRadians, x -> x.multiply(DEGREE, Exact.DIGITS), EVERYWHERE, 0x1p-103, arguments);
        check(Trigonometric::toDegrees, x -> x.divide(DEGREE, Exact.DIGITS), EVERYWHERE, 0x1p-103, arguments);
    }

    @Test
    void exactResultsHaveNoError() {
        assertThat(Trigonometric.sin(-0.0, 0, -0.0)).isZero();
        assertThat(Trigonometric.cos(0, 0, 1)).isZero();
        assertThat(Trigonometric.cos(1e300, -1e300, 1)).isZero();
        assertThat(Trigonometric.tan(0, 0, 0)).isZero();
    }

    @Test
    void seesWhatACosineOfOneLeavesOut() {
        assertThat(Trigonometric.cos(0x1p-100, 0, 1)).isEqualTo(-0x1p-201);
    }
}
