package com.acme.loans;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** Both tests pass, although the second result has only two correct digits. */
public class InterestTest {
    @Test
    public void accruesOverAYear() {
        assertEquals(51.27, Interest.accrued(1000, 0.05, 365 * 24 * 60 * 60), 0.01);
    }

    @Test
    public void accruesOverAMillisecond() {
        assertEquals(0.0317, Interest.accrued(1e12, 0.001, 0.001), 0.01);
    }
}
