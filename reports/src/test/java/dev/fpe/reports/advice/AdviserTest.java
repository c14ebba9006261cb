package dev.fpe.reports.advice;

import static dev.fpe.reports.cli.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.reports.baseline.BaselineEntry;
import dev.fpe.reports.baseline.BaselineMatch.Standing;
import dev.fpe.reports.review.ReviewedFinding;
import dev.fpe.results.Evidence;
import dev.fpe.results.Finding;
import dev.fpe.results.Reading;
import dev.fpe.terms.Cause;
import dev.fpe.terms.Kind;
import dev.fpe.terms.Level;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ILL_CONDITIONED | CANCELLATION | subtract | 1.0001 - 1.0 | Math.exp(x) - 1               | EXPM1
            ILL_CONDITIONED | CANCELLATION | subtract | 1.0 - 0.9999 | 1 - Math.cos(x)               | HALF_ANGLE
            ILL_CONDITIONED | CANCELLATION | subtract | 5.1 - 5.0    | Math.sqrt(x + 1) - Math.sqrt(x) | CONJUGATE
            ILL_CONDITIONED | CANCELLATION | subtract | 5.1 - 5.0    | a * d - b * c                 | FMA
            ILL_CONDITIONED | CANCELLATION | subtract | 5.1 - 5.0    | squares / n - mean * mean     | SHIFT_ORIGIN
            ILL_CONDITIONED | CONDITION    | log      | log(1.0)     | Math.log(1 + x)               | LOG1P
            ILL_CONDITIONED | CONDITION    | acos     | acos(1.0)    | Math.acos(dot)                | ATAN2
            ILL_CONDITIONED | ACCUMULATION | add      | 9.0 + 0.1    | sum += x                      | COMPENSATED_SUM
            NON_FINITE      | OVERFLOW     | multiply | 1E200 * 1E200 | Math.sqrt(x * x + y * y)     | HYPOT
            NON_FINITE      | ROUNDING     | sqrt     | sqrt(-1E-17) | Math.sqrt(variance)           | CLAMP
            """)
    void fitsTheCause(Kind kind, Cause cause, String operation, String expression, String code, Advice expected) {
        Evidence evidence =
                new Evidence(operation, "double", expression, new Reading("1", "2", 0), cause, "", "", List.of());
        Finding finding = new Finding(kind, Level.ERROR, line(1), 1, evidence, null, null, null);

        List<Advice> advice =
                Adviser.on(new ReviewedFinding(finding, BaselineEntry.of(finding, code), code, null, Standing.NEW, ""));

        assertThat(advice).contains(expected).hasSizeLessThan(3);
    }
}
