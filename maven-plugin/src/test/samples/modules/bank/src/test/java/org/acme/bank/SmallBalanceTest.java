package org.acme.bank;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class SmallBalanceTest {
    @Test
    public void accrues() {
        assertEquals("kept", System.getProperty("from.surefire"));
        assertEquals(0.00317, new Account().interestPerMillisecond(1e11), 0.001);
    }
}
