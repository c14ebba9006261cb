package dev.fpe.internal.numerics.functions;

import static dev.fpe.internal.numerics.functions.Accuracy.EVERYWHERE;
import static dev.fpe.internal.numerics.functions.Accuracy.check;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.internal.numerics.functions.Arguments.Argument;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PowerTest {
    @Test
    void powIsAccurate() {
        checkPow(
                new Arguments(13).between(0, 3).between(0.99, 1.01),
                new Arguments(14).between(-5, 5).between(-9e4, 9e4));
        checkPow(new Arguments(15).ofExponents(-1074, 1022), new Arguments(16).between(-1.1, 1.1));
        checkPow(new Arguments(17).near(1), new Arguments(18).ofExponents(0, 70).ofExponents(0, 1022));
        checkPow(new Arguments(19).anywhere(), new Arguments(20).anywhere());
    }

    @Test
    void squaresAreAccurate() {
        check(
                (x, ex, returned) -> Power.pow(x, ex, 2, 0, returned),
                x -> x.multiply(x, Exact.DIGITS),
                EVERYWHERE,
                0x1p-91,
                new Arguments(21).anywhere());
    }

    @Test
    void aNegativeBaseNeedsAWholeExponent() {
        assertThat(Power.pow(-2, 0, 0.5, 0, 0)).isNaN();
        assertThat(Power.pow(-2, 0, 3, 1e-17, -8)).isNaN();
        assertThat(Power.pow(-2, 0, Math.nextUp(3.0), -0x1.00000001p-51, 0)).isEqualTo(-8);
        assertThat(Power.pow(-2, 0, 2.5, 0.5, 0)).isEqualTo(-8);
        assertThat(Power.pow(-2, 0, 3, 1, 0)).isEqualTo(16);
        assertThat(Power.pow(-1, 0, 0x1p60, 1, 0)).isEqualTo(-1);
        assertThat(Power.pow(-10, 0, 401, 0, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aZeroBaseHasAPole() {
        assertThat(Power.pow(0, 0, -1, 0, 0)).isNaN();
        assertThat(Power.pow(2, -2, 0, 0, 1)).isZero();
        assertThat(Power.pow(2, -2, 3, 0, 8)).isEqualTo(-8);
    }

    @Test
    void exactPowersHaveNoError() {
        for (int base = -300; base <= 300; base++) {
            double power = base;
            for (int n = 1; n < 54 && Math.abs(power) < 0x1p53; n++, power *= base) {
                assertThat(Power.pow(base, 0, n, 0, power)).isZero();
                assertThat(Power.pow(base * base, 0, n / 2.0, 0, Math.abs(power)))
                        .isZero();
            }
        }
        for (int n = -1074; n <= 1023; n++) {
            assertThat(Power.pow(2, 0, n, 0, Math.scalb(1.0, n))).isZero();
            assertThat(Power.pow(0.5, 0, -n, 0, Math.scalb(1.0, n))).isZero();
        }
    }

    @Test
    void cbrtIsAccurate() {
        check(
                Power::cbrt,
                Exact::cbrt,
                EVERYWHERE,
                0x1p-102,
                new Arguments(22).anywhere().between(-9, 9));
    }

    @Test
    void hypotIsAccurate() {
        List<Argument> xs = new Arguments(23)
                .anywhere()
                .between(-9, 9)
                .ofExponents(-1074, -1000)
                .list();
        List<Argument> ys = new Arguments(24)
                .anywhere()
                .between(-9, 9)
                .ofExponents(-1074, -1000)
                .list();
        for (int i = 0; i < xs.size(); i++) {
            Argument x = xs.get(i);
            Argument y = ys.get(i);
            check(
                    returned -> Power.hypot(x.value(), x.error(), y.value(), y.error(), returned),
                    Exact.hypot(x.exact(), y.exact()),
                    0x1p-102,
                    List.of(x, y));
        }
    }

    @Test
    void exactRootsHaveNoError() {
        Random random = new Random(25);
        assertThat(Power.hypot(3, 0, 4, 0, 5)).isZero();
        assertThat(Power.hypot(0.1, 0, 0, 0, 0.1)).isZero();
        for (int i = 0; i < 1000; i++) {
            double root = random.nextInt(-200_000, 200_000);
            assertThat(Power.cbrt(root * root * root, 0, root)).isZero();
            double m = random.nextInt(1 << 26);
            double n = random.nextInt(1 << 26);
            assertThat(Power.hypot(m * m - n * n, 0, 2 * m * n, 0, m * m + n * n))
                    .isZero();
        }
    }

    private static void checkPow(Arguments bases, Arguments exponents) {
        List<Argument> ys = exponents.list();
        Collections.shuffle(ys, new Random(26));
        for (int i = 0; i < ys.size(); i++) {
            Argument x = bases.list().get(i);
            Argument y = ys.get(i);
            if (x.exact().signum() > 0) {
                double condition =
                        Math.abs(y.exact().multiply(Exact.log(x.exact())).doubleValue());
                check(
                        returned -> Power.pow(x.value(), x.error(), y.value(), y.error(), returned),
                        Exact.pow(x.exact(), y.exact()),
                        0x1p-101 * (1 + Math.min(condition, 1000)),
                        List.of(x, y));
            }
        }
    }
}
