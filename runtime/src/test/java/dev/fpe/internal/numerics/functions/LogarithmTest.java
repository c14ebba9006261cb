package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Accuracy.check;
import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LogarithmTest {
    private static Arguments arguments() {
        return new Arguments(2)
                .anywhere()
                .between(0.5, 2)
                .between(0.99, 1.01)
                .between(0, 1000)
                .near(1);
    }

    @Test
    void logIsAccurate() {
        check(Logarithm::log, Exact::log, x -> x.signum() > 0, 0x1p-101, arguments());
    }

    @Test
    void log10IsAccurate() {
        check(Logarithm::log10, Exact::log10, x -> x.signum() > 0, 0x1p-101, arguments());
    }

    @Test
    void log1pIsAccurate() {
        Arguments arguments =
                new Arguments(3).anywhere().between(-1, 1).between(-0.01, 0.01).near(-1);
        check(Logarithm::log1p, Exact::log1p, x -> x.add(ONE).signum() > 0, 0x1p-101, arguments);
    }

    @Test
    void exactResultsHaveNoError() {
        assertThat(Logarithm.log(1, 0, 0)).isZero();
        assertThat(Logarithm.log1p(0, 0, 0)).isZero();
        for (int n = 0; n <= 22; n++) {
            assertThat(Logarithm.log10(Double.parseDouble("1e" + n), 0, n)).isZero();
        }
    }
}
