package dev.fpe.precision;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All that the library promises rests on one thing: after any operation, the exact value is inside the ball. */
class BoundsHoldTest {
    private static final int PROGRAMS = Integer.getInteger("fpe.programs", 40);
    private static final MathContext WIDE = new MathContext(1500);
    private static final MathContext FINE = new MathContext(130);
    private static final Predicate<BigDecimal> ANY = x -> true;
    private static final Predicate<BigDecimal> MODERATE = x -> x.abs().doubleValue() < 200;
    private static final Predicate<BigDecimal> POSITIVE = x -> x.doubleValue() > 1e-40 && x.doubleValue() < 1e40;
    private static final Predicate<BigDecimal> FRACTION = x -> x.abs().doubleValue() < 0.99;

    private static final List<Operation> ARITHMETIC = List.of(
            new Operation("plus", ANY, Real::plus, (a, b) -> a.add(b, WIDE)),
            new Operation("minus", ANY, Real::minus, (a, b) -> a.subtract(b, WIDE)),
            new Operation("undo", ANY, (a, b) -> a.plus(b).minus(b), (a, b) -> a),
            new Operation("times", ANY, Real::times, (a, b) -> a.multiply(b, WIDE)),
            new Operation("over", x -> x.signum() != 0, (a, b) -> b.dividedBy(a), (a, b) -> b.divide(a, WIDE)),
            new Operation("max", ANY, Real::max, BigDecimal::max),
            new Operation("min", ANY, Real::min, BigDecimal::min),
            new Operation("abs", ANY, (a, b) -> a.abs(), (a, b) -> a.abs()));

    private static final List<Operation> FUNCTIONS = List.of(
            new Operation("undo", ANY, (a, b) -> a.plus(b).minus(b), (a, b) -> a),
            new Operation("sqrt", POSITIVE, (a, b) -> a.sqrt(), (a, b) -> BigDecimalMath.sqrt(a, FINE)),
            new Operation("log", POSITIVE, (a, b) -> a.log(), (a, b) -> BigDecimalMath.log(a, FINE)),
            new Operation("exp", MODERATE, (a, b) -> a.exp(), (a, b) -> BigDecimalMath.exp(a, FINE)),
            new Operation("sin", MODERATE, (a, b) -> a.sin(), (a, b) -> BigDecimalMath.sin(a, FINE)),
            new Operation("cos", MODERATE, (a, b) -> a.cos(), (a, b) -> BigDecimalMath.cos(a, FINE)),
            new Operation("atan", MODERATE, (a, b) -> a.atan(), (a, b) -> BigDecimalMath.atan(a, FINE)),
            new Operation("asin", FRACTION, (a, b) -> a.asin(), (a, b) -> BigDecimalMath.asin(a, FINE)));

    static List<Format> formats() {
        return List.of(
                Format.DOUBLE,
                Format.DOUBLE_DOUBLE,
                new Format(Format.Kind.ARBITRARY, 32),
                new Format(Format.Kind.ARBITRARY, 64));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void inArithmeticUpToTheEndsOfTheRange(Format format) {
        int checked = 0;
        for (int seed = 0; seed < 10 * PROGRAMS; seed++) {
            checked += runProgram(format, ARITHMETIC, seed, seed % 3 == 0 ? 330 : 12, -1000);
        }
        assertThat(checked).isGreaterThan(60 * PROGRAMS);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void inFunctions(Format format) {
        int checked = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            checked += runProgram(format, FUNCTIONS, seed, seed % 3 == 0 ? 14 : 2, -100);
        }
        assertThat(checked).isGreaterThan(6 * PROGRAMS);
    }

    /** Returns how many results were checked before the run fell short. */
    private static int runProgram(Format format, List<Operation> operations, int seed, int exponents, int oracleNoise) {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        Run<?> run = Run.at(format, BigDecimal.ZERO);
        List<BigDecimal> exact = new ArrayList<>();
        List<Real> computed = new ArrayList<>();
        try {
            while (exact.size() < 3) {
                exact.add(constant(random, exponents));
                computed.add(run.of(exact.get(exact.size() - 1)));
            }
            for (int step = 0; step < 16; step++) {
                Operation operation = operations.get(random.nextInt(operations.size()));
                int a = exact.size() - 1 - random.nextInt(3);
                int b = random.nextInt(exact.size());
                if (operation.domain.test(exact.get(a))) {
                    Ball<?> ball = run.own(operation.computed.apply(computed.get(a), computed.get(b)));
                    BigDecimal expected = operation.exact.apply(exact.get(a), exact.get(b));
                    BigDecimal noise = expected.abs().scaleByPowerOfTen(oracleNoise);
                    assertThat(ball.center().subtract(expected, FINE).abs())
                            .as("seed %d, step %d, %s", seed, step, operation.name)
                            .isLessThanOrEqualTo(ball.radius().add(noise, FINE));
                    exact.add(expected);
                    computed.add(ball);
                }
            }
        } catch (Shortfall fair) {
            // Giving up is always allowed, and the callers see to it that it is not the rule.
        }
        return Math.max(0, computed.size() - 3);
    }

    private static BigDecimal constant(Random random, int exponents) {
        BigDecimal decimal = BigDecimal.valueOf(random.nextGaussian())
                .round(new MathContext(1 + random.nextInt(17), RoundingMode.UP))
                .scaleByPowerOfTen(random.nextInt(-exponents, exponents));
        return switch (random.nextInt(4)) {
            case 0 -> Double.isFinite(decimal.doubleValue()) ? new BigDecimal(decimal.doubleValue()) : decimal;
            case 1 -> ONE.add(decimal);
            default -> decimal;
        };
    }

    private record Operation(
            String name,
            Predicate<BigDecimal> domain,
            BinaryOperator<Real> computed,
            BinaryOperator<BigDecimal> exact) {}
}
