package dev.fpe.internal.operations;

import dev.fpe.internal.arithmetic.Samples;
import dev.fpe.internal.findings.Care;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.findings.Sites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompensatedOpsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void givesTheVeryErrorsOfTheGeneralBranch(boolean single) {
        Site line = new Site("Kahan", "sum", "Kahan.java", 1, true);
        line.takes(Care.RECOVERS);
        int site = Sites.operand(Sites.register(line), single);
        Samples samples = new Samples(5, single);
        for (int i = 0; i < 20_000; i++) {
            double a = samples.any();
            double b = samples.partnerOf(a);
            double ea = samples.errorOf(a);
            // Every other pair is exactly equal or opposite, as in Kahan's correction.
            double eb = i % 2 == 0 && Double.isFinite(a - b + a + b)
                    ? (a * b > 0 ? a - b + ea : -a - b - ea)
                    : samples.errorOf(b);
            if (i % 4 == 0) {
                // Still a true zero, but beyond the noise of plain roundings.
                eb += 0x1p-35 * (ea - Math.signum(a * b) * eb);
            }
            float x = (float) a;
            float y = (float) b;
            Shadows.assertSame(
                    single ? CompensatedOps.add(x, y, ea, eb, site) : CompensatedOps.add(a, b, ea, eb, site),
                    single ? FloatOps.add(x, y, ea, eb, site) : DoubleOps.add(a, b, ea, eb, site));
            Shadows.assertSame(
                    single ? CompensatedOps.subtract(x, y, ea, eb, site) : CompensatedOps.subtract(a, b, ea, eb, site),
                    single ? FloatOps.subtract(x, y, ea, eb, site) : DoubleOps.subtract(a, b, ea, eb, site));
        }
    }
}
