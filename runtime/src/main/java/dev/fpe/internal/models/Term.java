package dev.fpe.internal.models;

/** A value and its error, where the JDK can carry only an object. */
record Term(double value, double error) {
    static final Term ZERO = new Term(0, 0);
}
