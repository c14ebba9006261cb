package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Accuracy.EVERYWHERE;
import static dev.fpe.internal.numerics.functions.Accuracy.check;
import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HyperbolicTest {
    private static final double BOUND = 0x1p-100;

    private static Arguments arguments() {
        return new Arguments(12)
                .anywhere()
                .between(-1, 1)
                .between(-0.01, 0.01)
                .between(-50, 50)
                .between(705, 712);
    }

    @Test
    void sinhIsAccurate() {
        check(Hyperbolic::sinh, Exact::sinh, EVERYWHERE, BOUND, arguments());
    }

    @Test
    void coshIsAccurate() {
        check(Hyperbolic::cosh, Exact::cosh, EVERYWHERE, BOUND, arguments());
    }

    @Test
    void tanhIsAccurate() {
        check(Hyperbolic::tanh, Exact::tanh, EVERYWHERE, BOUND, arguments());
    }

    @Test
    void asinhIsAccurate() {
        check(Hyperbolic::asinh, Exact::asinh, EVERYWHERE, BOUND, arguments());
    }

    @Test
    void acoshIsAccurate() {
        check(
                Hyperbolic::acosh,
                Exact::acosh,
                x -> x.compareTo(ONE) >= 0,
                BOUND,
                arguments().near(1));
    }

    @Test
    void atanhIsAccurate() {
        check(
                Hyperbolic::atanh,
                Exact::atanh,
                x -> x.abs().compareTo(ONE) < 0,
                BOUND,
                arguments().near(-1));
    }

    @Test
    void exactResultsHaveNoError() {
        assertThat(Hyperbolic.sinh(0, 0, 0)).isZero();
        assertThat(Hyperbolic.cosh(0, 0, 1)).isZero();
        assertThat(Hyperbolic.tanh(-0.0, 0, -0.0)).isZero();
        assertThat(Hyperbolic.asinh(0, 0, 0)).isZero();
        assertThat(Hyperbolic.acosh(1, 0, 0)).isZero();
        assertThat(Hyperbolic.atanh(0, 0, 0)).isZero();
    }
}
