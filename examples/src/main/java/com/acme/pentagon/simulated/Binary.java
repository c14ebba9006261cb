package com.acme.pentagon.simulated;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The number {@code mantissa * 2^exponent}, of any length. Sums and products are exact until they are rounded. */
record Binary(BigInteger mantissa, int exponent) {
    static final Binary ZERO = new Binary(BigInteger.ZERO, 0);

    static Binary of(BigDecimal decimal, int bits) {
        BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
        return new Binary(plain.unscaledValue(), 0).dividedBy(new Binary(BigInteger.TEN.pow(plain.scale()), 0), bits);
    }

    boolean isZero() {
        return mantissa.signum() == 0;
    }

    Binary negate() {
        return new Binary(mantissa.negate(), exponent);
    }

    Binary plus(Binary other) {
        int lower = Math.min(exponent, other.exponent);
        return new Binary(
                mantissa.shiftLeft(exponent - lower).add(other.mantissa.shiftLeft(other.exponent - lower)), lower);
    }

    Binary minus(Binary other) {
        return plus(other.negate());
    }

    Binary times(Binary other) {
        return new Binary(mantissa.multiply(other.mantissa), exponent + other.exponent);
    }

    Binary dividedBy(Binary divisor, int bits) {
        int shift = bits + 2 + divisor.mantissa.bitLength();
        BigInteger quotient = mantissa.shiftLeft(shift).divide(divisor.mantissa);
        return new Binary(quotient, exponent - shift - divisor.exponent).rounded(bits);
    }

    /** The rounding of §3: up in size if the first bit that is dropped is set. */
    Binary rounded(int bits) {
        BigInteger size = mantissa.abs();
        int dropped = size.bitLength() - bits;
        if (dropped <= 0) {
            return isZero() ? ZERO : this;
        }
        BigInteger kept = size.shiftRight(dropped - 1).add(BigInteger.ONE).shiftRight(1);
        return new Binary(mantissa.signum() < 0 ? kept.negate() : kept, exponent + dropped);
    }

    double doubleValue() {
        Binary narrow = rounded(Long.SIZE);
        return Math.scalb(narrow.mantissa.doubleValue(), narrow.exponent);
    }

    BigDecimal decimalValue() {
        return exponent >= 0
                ? new BigDecimal(mantissa.shiftLeft(exponent))
                : new BigDecimal(mantissa.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }
}
