package dev.fpe.internal.interpreting.models;

import static dev.fpe.internal.findings.RangeShadows.isRange;

import dev.fpe.internal.Sites;
import dev.fpe.internal.findings.Origins;
import dev.fpe.internal.interpreting.rules.Exits;

/** Each thread's latest number that was turned into text, for the sake of {@code new BigDecimal(Double.toString(x))}. */
public final class LatestPrinted {
    private static final ThreadLocal<LatestPrinted> OF_THREAD = new ThreadLocal<>();

    private double value;
    private double error;
    private boolean single;

    private LatestPrinted() {}

    /** Runs before a number alone becomes text. */
    public static void print(double x, double ex, int site) {
        Exits.leave(x, ex, site);
        LatestPrinted latest = OF_THREAD.get();
        if (latest == null && ex != 0) {
            latest = new LatestPrinted();
            OF_THREAD.set(latest);
        }
        if (latest != null) {
            latest.value = x;
            latest.error = Origins.isLost(x, ex) || isRange(ex) ? 0 : ex;
            latest.single = Sites.isSingle(site);
        }
    }

    /** Follows {@code new BigDecimal(text)}, which for that number's text is {@code BigDecimal.valueOf}. */
    public static void read(Object decimal, Object text, int site) {
        LatestPrinted latest = OF_THREAD.get();
        if (latest == null || latest.error == 0) {
            return;
        }
        double error = latest.error;
        latest.error = 0;
        if (text instanceof String
                && text.equals(latest.single ? Float.toString((float) latest.value) : Double.toString(latest.value))) {
            BigDecimals.valueOf(latest.value, error, decimal, latest.single ? Sites.single(site) : site);
        }
    }
}
