package dev.fpe.internal.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fpe.internal.arithmetic.Samples;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.findings.Sites;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScalingsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSquareHasItsExactError(boolean single) {
        int site = Sites.operand(Sites.register(new Site("Units", "square", "Units.java", 2, true)), single);
        Random random = new Random(8);
        for (int i = 0; i < 5_000; i++) {
            double drawn = Math.scalb(random.nextGaussian(), random.nextInt(-30, 30));
            double a = single ? (float) drawn : drawn;
            double ea = a * Math.scalb(random.nextDouble(-1, 1), random.nextInt(-70, -16));
            double square = single ? (float) a * (float) a : a * a;
            BigDecimal exact = new BigDecimal(a).add(new BigDecimal(ea)).pow(2);
            double largestTerm = Math.abs(2 * a * ea) + (single ? Math.ulp((float) square) : Math.ulp(square));

            assertThat(single ? Scalings.square((float) a, ea, site) : Scalings.square(a, ea, site))
                    .isCloseTo(exact.subtract(new BigDecimal(square)).doubleValue(), within(0x1p-50 * largestTerm));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void givesTheVeryErrorsOfTheGeneralProduct(boolean single) {
        int site = Sites.operand(Sites.register(new Site("Units", "scale", "Units.java", 1, true)), single);
        Samples samples = new Samples(7, single);
        for (int i = 0; i < 20_000; i++) {
            double factor = samples.any();
            double a = samples.any();
            double ea = samples.errorOf(a);
            if (Double.isFinite(a) && Double.isInfinite(a + ea)) {
                // Only the general product needs this sum.
                continue;
            }
            float f = (float) factor;
            float x = (float) a;
            assertThat(single ? Scalings.exactFirst(f, x, ea, site) : Scalings.exactFirst(factor, a, ea, site))
                    .isEqualTo(
                            single ? FloatOps.multiply(f, x, 0, ea, site) : DoubleOps.multiply(factor, a, 0, ea, site));
            assertThat(single ? Scalings.exactSecond(x, f, ea, site) : Scalings.exactSecond(a, factor, ea, site))
                    .isEqualTo(
                            single ? FloatOps.multiply(x, f, ea, 0, site) : DoubleOps.multiply(a, factor, ea, 0, site));
        }
    }
}
