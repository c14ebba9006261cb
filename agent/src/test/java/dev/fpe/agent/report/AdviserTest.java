package dev.fpe.agent.report;

import static dev.fpe.agent.cli.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.baseline.BaselineEntry;
import dev.fpe.agent.baseline.BaselineMatch.Standing;
import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Kind;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Reading;
import dev.fpe.agent.review.ReviewedFinding;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ILL_CONDITIONED | cancellation | subtract | 1.0001 - 1.0 | Math.exp(x) - 1               | EXPM1
            ILL_CONDITIONED | cancellation | subtract | 1.0 - 0.9999 | 1 - Math.cos(x)               | HALF_ANGLE
            ILL_CONDITIONED | cancellation | subtract | 5.1 - 5.0    | Math.sqrt(x + 1) - Math.sqrt(x) | CONJUGATE
            ILL_CONDITIONED | cancellation | subtract | 5.1 - 5.0    | a * d - b * c                 | FMA
            ILL_CONDITIONED | cancellation | subtract | 5.1 - 5.0    | squares / n - mean * mean     | SHIFT_ORIGIN
            ILL_CONDITIONED | condition    | log      | log(1.0)     | Math.log(1 + x)               | LOG1P
            ILL_CONDITIONED | condition    | acos     | acos(1.0)    | Math.acos(dot)                | ATAN2
            ILL_CONDITIONED | accumulation | add      | 9.0 + 0.1    | sum += x                      | COMPENSATED_SUM
            NON_FINITE      | overflow     | multiply | 1E200 * 1E200 | Math.sqrt(x * x + y * y)     | HYPOT
            NON_FINITE      | rounding     | sqrt     | sqrt(-1E-17) | Math.sqrt(variance)           | CLAMP
            """)
    void fitsTheCause(Kind kind, String cause, String operation, String expression, String code, Advice expected) {
        Evidence evidence =
                new Evidence(operation, "double", expression, new Reading("1", "2", 0), cause, "", "", List.of());
        Finding finding = new Finding(kind, Level.ERROR, line(1), 1, evidence, null, null, null);

        List<Advice> advice =
                Adviser.on(new ReviewedFinding(finding, BaselineEntry.of(finding, code), code, null, Standing.NEW, ""));

        assertThat(advice).contains(expected).hasSizeLessThan(3);
    }
}
