package dev.fpe.agent.cure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.cure.algebra.Expr;
import dev.fpe.agent.cure.algebra.Identity;
import dev.fpe.agent.explain.Formula;
import dev.fpe.internal.tracing.Use;
import dev.fpe.results.Cure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search ends by its work here, and never by the clock. */
class CuresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(x) - 1                       | 1e-15 | Math.expm1(x)
            log(1 + x)                       | 1e-15 | Math.log1p(x)
            sqrt(x + 1) - sqrt(x)            | 1e15  | 1 / (Math.sqrt(x + 1) + Math.sqrt(x))
            (1 - cos(x)) / sin(x)            | 1e-9  | Math.tan(x / 2)
            1 / (x + 1) - 2 / x + 1 / (x - 1) | 1e9  | 2 / ((x + 1) * x * (x - 1))
            sqrt(x * x + 1)                  | 1e200 | Math.hypot(x, 1)
            """)
    void findsTheFormThatAPersonWouldWrite(String formula, double size, String expected) {
        Cure cure = cure(formula, size, Use.Type.DOUBLE).orElseThrow();

        assertThat(cure.code()).isEqualTo(expected);
        assertThat(cure.digitsBefore()).isLessThan(4);
        assertThat(cure.digitsAfter()).isGreaterThan(13);
        assertThat(cure.tried()).isGreaterThan(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - sin(x)) / (x - tan(x))             | 1e-9
            cosh(x) / sinh(x) - 1 / x | 1e-9
            """)
    void branchesWhereNoFormServesEverywhere(String formula, double size) {
        Cure cure = cure(formula, size, Use.Type.DOUBLE).orElseThrow();

        assertThat(cure.code()).contains(" ? ");
        assertThat(cure.digitsAfter()).isGreaterThan(13);
        assertThat(cure(formula, size, Use.Type.DOUBLE)).as("a second search").contains(cure);
    }

    @Test
    void widensAFloat() {
        assertThat(cure("x * x - (x - 1) * (x + 1) + x / 1e9", 1e5, Use.Type.FLOAT)
                        .orElseThrow()
                        .code())
                .startsWith("(float) (");
    }

    @ParameterizedTest
    @CsvSource({"x + 1, 1e-15", "sin(x * x), 1e11"})
    void proposesNothingWhereNothingFailsOrNothingHelps(String formula, double size) {
        assertThat(cure(formula, size, Use.Type.DOUBLE)).isEmpty();
    }

    private static Optional<Cure> cure(String text, double size, Use.Type type) {
        Expr formula = Identity.read(text + " = 0").left();
        Formula.Input x = new Formula.Input("x", type);
        List<double[]> seen = new Random(1)
                .doubles(10, size, 2 * size)
                .mapToObj(value -> new double[] {type == Use.Type.FLOAT ? (float) value : value})
                .toList();
        Problem unsolved = new Problem(typed(formula, x), List.of(x), seen, 0);
        double first = new Evaluation(unsolved, seen.get(0)).exactly(formula).toDouble();
        return Cures.of(
                new Problem(unsolved.formula(), List.of(x), seen, first), 1e-4, Deadline.in(Duration.ofHours(1)));
    }

    private static Formula typed(Expr formula, Formula.Input x) {
        boolean single = x.type() == Use.Type.FLOAT;
        if (formula.step() == null) {
            return formula.isName() ? x : new Formula.Constant(formula.value(), single);
        }
        return new Formula.Applied(
                formula.step(),
                single,
                formula.operands().stream().map(operand -> typed(operand, x)).toList());
    }
}
