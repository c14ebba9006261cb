package com.acme.robust;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.precision.Format;
import dev.fpe.precision.Precision;
import dev.fpe.precision.Result;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expected value is a closed form, in whole numbers. */
class HardProblemsTest {
    private static final MathContext ORACLE = new MathContext(600);

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-6, 1e-15, 1e-40})
    void rump(double bound) {
        Result result = Precision.relativeError(bound).compute(HardProblems::rump);

        assertMeets(result, BigDecimal.valueOf(-54767).divide(BigDecimal.valueOf(66192), ORACLE), bound);
        assertThat(result.format().kind()).isEqualTo(Format.Kind.ARBITRARY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-6, 1e-15, 1e-40})
    void muller(double bound) {
        Result result = Precision.relativeError(bound).compute(m -> HardProblems.muller(m, 100));

        assertMeets(result, mullerTerm(102).divide(mullerTerm(101), ORACLE), bound);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-6, 1e-15, 1e-40})
    void hilbert(double bound) {
        int n = 15;
        List<Result> x = Precision.relativeError(bound).computeAll(m -> HardProblems.hilbert(m, n));

        assertThat(x).hasSize(n);
        for (int i = 1; i <= n; i++) {
            // The sum of row i of the inverse.
            BigInteger size = choose(n + i - 1, i - 1).multiply(choose(n, i)).multiply(BigInteger.valueOf(i));
            assertMeets(x.get(i - 1), new BigDecimal((n + i) % 2 == 0 ? size : size.negate()), bound);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.001", "0.000001"})
    void pentagon(String delta) {
        List<Result> corners =
                Precision.relativeError(1e-15).zeroBelow(1e-15).computeAll(m -> HardProblems.pentagon(m, delta, 6));

        String far = BigDecimal.ONE.add(new BigDecimal(delta)).toString();
        List<String> expected = List.of("0", "0", "1", "0", far, "1", "1", far, "0", "1");
        assertThat(corners).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            assertMeets(corners.get(i), new BigDecimal(expected.get(i)), 1e-15);
        }
    }

    private static void assertMeets(Result result, BigDecimal exact, double bound) {
        assertThat(result.value().subtract(exact).abs())
                .isLessThanOrEqualTo(result.estimate())
                .isLessThanOrEqualTo(exact.abs().multiply(new BigDecimal(bound)));
    }

    private static BigDecimal mullerTerm(int n) {
        BigDecimal fives = BigDecimal.valueOf(5).pow(n).multiply(BigDecimal.valueOf(4));
        return fives.subtract(BigDecimal.valueOf(6).pow(n).multiply(BigDecimal.valueOf(3)));
    }

    private static BigInteger choose(int n, int k) {
        return k == 0
                ? BigInteger.ONE
                : choose(n - 1, k - 1).multiply(BigInteger.valueOf(n)).divide(BigInteger.valueOf(k));
    }
}
