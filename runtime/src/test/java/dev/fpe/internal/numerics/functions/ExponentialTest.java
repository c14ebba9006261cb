package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Accuracy.EVERYWHERE;
import static dev.fpe.internal.numerics.functions.Accuracy.check;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExponentialTest {
    private static Arguments arguments() {
        return new Arguments(1)
                .anywhere()
                .between(-1, 1)
                .between(-0.005, 0.005)
                .between(-90, 90)
                .between(-760, -690)
                .between(690, 712);
    }

    @Test
    void expIsAccurate() {
        check(Exponential::exp, Exact::exp, EVERYWHERE, 0x1p-101, arguments());
    }

    @Test
    void expm1IsAccurate() {
        check(Exponential::expm1, Exact::expm1, EVERYWHERE, 0x1p-101, arguments());
    }

    @Test
    void exactResultsHaveNoError() {
        assertThat(Exponential.exp(0, 0, 1)).isZero();
        assertThat(Exponential.exp(3, -3, 1)).isZero();
        assertThat(Exponential.expm1(-0.0, 0, -0.0)).isZero();
    }

    @Test
    void seesAnArgumentThatIsAbsorbedWhole() {
        assertThat(Exponential.exp(1e-200, 0, 1)).isEqualTo(1e-200);
    }
}
