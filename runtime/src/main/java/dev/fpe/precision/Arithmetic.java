package dev.fpe.precision;

import java.math.BigDecimal;

/** Makes the numbers of one run of a computation. They cannot be kept for another run. */
public sealed interface Arithmetic permits Run {
    Real of(long whole);

    /** Exactly this binary number. For one tenth, write {@code of("0.1")}. */
    Real of(double value);

    /** A decimal, as {@link BigDecimal#BigDecimal(String)} reads it. */
    Real of(String decimal);

    Real of(BigDecimal decimal);

    Real pi();

    /** The precision of this run. */
    Format format();
}
