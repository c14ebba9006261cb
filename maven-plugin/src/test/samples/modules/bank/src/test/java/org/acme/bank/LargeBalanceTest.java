package org.acme.bank;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class LargeBalanceTest {
    @Test
    public void accrues() {
        assertEquals("kept", System.getProperty("from.property"));
        assertEquals(0.0317, new Account().interestPerMillisecond(1e12), 0.001);
    }
}
