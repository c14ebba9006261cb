package com.acme.loans;

/** Continuously compounded interest. */
public final class Interest {
    private static final double SECONDS_PER_YEAR = 365 * 24 * 60 * 60;

    private Interest() {}

    public static double accrued(double principal, double yearlyRate, double seconds) {
        double exponent = yearlyRate * seconds / SECONDS_PER_YEAR;
        double growth = Math.exp(exponent) - 1;
        return principal * growth;
    }
}
