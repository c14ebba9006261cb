package com.acme.pentagon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.acme.pentagon.simulated.SimulatedFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static final List<Problem> PROBLEMS = Problem.sample(Problem.PAPER_DRAWS, 1, Crossing.EQUATIONS);

    @Test
    void comesNearThePapersAlpha() {
        assertThat(PROBLEMS).hasSize(900);
        assertThat(alpha(21)).isBetween(3.7e-3 / 2, 3.7e-3 * 2);
        assertThat(alpha(31)).isLessThan(3e-4);
        assertThat(alpha(16)).isGreaterThan(3.7e-3);
    }

    @ParameterizedTest
    @EnumSource
    void everyFormulaGivesThePentagonBack(Crossing crossing) {
        Sample sample = Sample.of(Problem.sample(2, 1, crossing), new SimulatedFormat(200, 30)::convert);

        assertThat(sample.observations()).hasSize(180).allMatch(each -> Math.abs(each.trueError()) < 1e-40);
    }

    @Test
    void countsAnErrorThatWasMissedAndNotOneThatWasOnlyFeared() {
        Sample sample = new Sample(List.of(
                new Observation(0, 0, 0),
                new Observation(0, -1e-12, 0),
                new Observation(1e-12, 0, 0),
                new Observation(1e-6, -1e-6, 0)));

        assertThat(sample.outlierShare(Observation::k)).isEqualTo(0.5);
        assertThat(sample.outlierShare(Observation::c)).isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource({"T=1, T must be", "'Te=16,', Te must be", "te=16, [T,", "draws, name=value", "crossing=x, parametric"})
    void namesABadArgument(String argument, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Arguments.parse(argument))
                .withMessageContaining(message);
    }

    private static double alpha(int errorBits) {
        return Sample.of(PROBLEMS, new SimulatedFormat(31, errorBits)::convert)
                .within(Sample.TYPICAL_RTHD)
                .outlierShare(Observation::k);
    }
}
