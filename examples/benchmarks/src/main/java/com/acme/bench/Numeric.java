package com.acme.bench;

import java.util.function.DoubleUnaryOperator;

/** A class with floating-point work, which is defined many times over. */
public final class Numeric implements DoubleUnaryOperator {
    private double last = 0.1;

    @Override
    public double applyAsDouble(double x) {
        last = Math.sqrt(x * x + last * last) / 3 + 0.1;
        return last > 0.5 ? last * 0.9 : last;
    }
}
