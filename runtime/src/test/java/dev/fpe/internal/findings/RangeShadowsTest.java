package dev.fpe.internal.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.internal.numerics.Wide;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RangeShadowsTest {
    private final Random random = new Random(1);

    @Test
    void holdsTheExactValueAndTheOriginThroughANegation() {
        for (int i = 0; i < 2_000; i++) {
            Wide exact = Wide.of(random.nextGaussian(), random.nextInt(-100_000, 100_000));
            int origin = random.nextInt(1 << RangeShadows.ORIGIN_BITS);
            double shadow = -RangeShadows.of(exact, origin);
            Wide held = RangeShadows.exact(0, shadow);
            assertThat(RangeShadows.originNumber(shadow)).isEqualTo(origin);
            assertThat(held.exponent()).isEqualTo(exact.exponent());
            assertThat(Math.abs(held.fraction() + exact.fraction())).isLessThanOrEqualTo(0x1p-22);
        }
    }

    @Test
    void keepsTheLargestDoubleWithinRange() {
        assertThat(roundTrip(Wide.of(Double.MAX_VALUE)).overflows(false)).isFalse();
    }

    @Test
    void knowsOnlyTheSideOfASizeTooFarOutToHold() {
        Wide huge = roundTrip(Wide.exp(1e6));
        Wide tiny = roundTrip(Wide.exp(-1e6));
        assertThat(roundTrip(huge.sqrt()).overflows(false)).isTrue();
        assertThat(roundTrip(tiny.times(Wide.of(1e300))).underflows(false)).isTrue();
        assertThat(roundTrip(huge.times(tiny)).isUnknown()).isTrue();
        assertThat(roundTrip(tiny.log()).isUnknown()).isTrue();
    }

    private static Wide roundTrip(Wide exact) {
        return RangeShadows.exact(0, RangeShadows.of(exact, 1));
    }
}
