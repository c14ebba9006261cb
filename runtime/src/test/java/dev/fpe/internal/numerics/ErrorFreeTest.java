package dev.fpe.internal.numerics;

import static dev.fpe.internal.numerics.Samples.exact;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class ErrorFreeTest {
    private static final int ROUNDS = 5_000;

    @Test
    void theErrorOfASumIsExact() {
        Samples samples = new Samples(1, false);
        for (int i = 0; i < ROUNDS; i++) {
            double a = samples.any();
            double b = samples.partnerOf(a);
            if (Math.abs(a) + Math.abs(b) < Double.MAX_VALUE) {
                assertThat(exact(ErrorFree.sumError(a, b, a + b)))
                        .as("%s + %s", a, b)
                        .isEqualByComparingTo(exact(a).add(exact(b)).subtract(exact(a + b)));
            }
        }
    }

    @Test
    void theErrorOfAProductIsExactUnlessItUnderflows() {
        Samples samples = new Samples(2, false);
        for (int i = 0; i < ROUNDS; i++) {
            double a = samples.any();
            double b = samples.any();
            if (Double.isFinite(a * b) && Math.abs(a * b) > 0x1p-900) {
                assertThat(exact(ErrorFree.productError(a, b, a * b)))
                        .as("%s * %s", a, b)
                        .isEqualByComparingTo(exact(a).multiply(exact(b)).subtract(exact(a * b)));
            }
        }
    }

    @Test
    void theSlowFmaOfTheJdkIsNeverChosen() {
        String inUse = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue();
        assertThat(ErrorFree.HARDWARE_FMA).isEqualTo(Boolean.parseBoolean(inUse));
    }
}
