package com.acme.pentagon.simulated;

import java.math.BigDecimal;

/**
 * A format whose exponent never overflows.
 *
 * @param valueBits the paper's T
 * @param errorBits the paper's Te
 */
public record SimulatedFormat(int valueBits, int errorBits) {
    /** The statistics are kept in doubles, and the square of an error must not underflow there. */
    private static final int MOST_BITS = 400;

    public SimulatedFormat {
        if (Math.min(valueBits, errorBits) < 2 || Math.max(valueBits, errorBits) > MOST_BITS) {
            throw new IllegalArgumentException(
                    "T and Te must be from 2 to " + MOST_BITS + ", not " + valueBits + " and " + errorBits);
        }
    }

    /** A constant with its conversion error (§3). */
    public Simulated convert(BigDecimal exact) {
        return Simulated.store(this, Binary.of(exact, accumulatorBits()), Binary.ZERO, 0);
    }

    /** The paper's Tw, which is 63 for its T of 31. */
    int accumulatorBits() {
        return 2 * valueBits + 1;
    }
}
