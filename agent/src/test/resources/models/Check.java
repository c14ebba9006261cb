package models;

import dev.fpe.Shadow;
import java.math.BigDecimal;

/** Prints each value, and on the error stream whether its estimate is the exact number that the caller states. */
public class Check {
    static final double BIG = 1e15;

    /** What {@link #rounded} stands for. */
    static final String ROUNDED = "1000000000000000.7";

    /** Off by 0.05. */
    static double rounded() {
        double big = BIG;
        return big + 0.7;
    }

    /** Off by 0.05 as well. */
    static float roundedFloat() {
        float big = 1e6f * 2;
        return big + 0.7f;
    }

    static void is(double value) {
        is(value, ROUNDED);
    }

    static void isFloat(double value) {
        is(value, "2000000.7");
    }

    static void is(double value, String exact) {
        double wanted = new BigDecimal(exact).subtract(new BigDecimal(value)).doubleValue();
        double error = Shadow.errorOf(value);
        boolean right = Math.abs(Shadow.exact(error - wanted)) <= 1e-6 * Math.abs(wanted);
        StackTraceElement caller = StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().equals("models.Check")
                                && frame.getClassName().startsWith("models."))
                        .findFirst())
                .orElseThrow()
                .toStackTraceElement();
        System.out.println(value);
        System.err.println((right ? "carried at " : "wrong at ") + caller + ": " + error + " for " + wanted);
    }
}
