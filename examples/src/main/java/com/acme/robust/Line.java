package com.acme.robust;

import dev.fpe.Fpe;

/** The second example of §10: the line {@code a x + b y + c = 0}. */
public record Line(Fpe a, Fpe b, Fpe c) {
    public static Line of(String a, String b, String c) {
        return new Line(Fpe.of(a), Fpe.of(b), Fpe.of(c));
    }

    public Fpe determinant(Line other) {
        return a.times(other.b).minus(b.times(other.a));
    }

    /** No tolerance is needed, so the size of the coefficients does not matter. */
    public boolean isParallelTo(Line other) {
        return determinant(other).mayBeZero();
    }
}
