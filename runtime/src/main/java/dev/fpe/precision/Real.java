package dev.fpe.precision;

/**
 * A real number at the precision of the current run. Comparisons and roundings answer as exact arithmetic would; where
 * the precision is too low to know, they end the run and the next one begins. An operation whose exact result is
 * undefined throws a {@link PrecisionException}.
 */
public interface Real extends Comparable<Real> {
    Real plus(Real other);

    Real plus(long whole);

    Real minus(Real other);

    Real minus(long whole);

    Real times(Real other);

    Real times(long whole);

    Real dividedBy(Real other);

    Real dividedBy(long whole);

    Real negate();

    Real abs();

    Real min(Real other);

    Real max(Real other);

    Real sqrt();

    Real cbrt();

    Real hypot(Real other);

    Real pow(long exponent);

    Real pow(Real exponent);

    Real exp();

    Real expm1();

    Real log();

    Real log1p();

    Real log10();

    Real sin();

    Real cos();

    Real tan();

    Real asin();

    Real acos();

    Real atan();

    /** The angle of the point whose ordinate is this number, as {@link Math#atan2} has it. */
    Real atan2(Real x);

    Real sinh();

    Real cosh();

    Real tanh();

    Real floor();

    Real ceil();

    /** The sign of the exact value: -1, 0 or 1. */
    int signum();
}
