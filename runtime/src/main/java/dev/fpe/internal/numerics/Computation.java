package dev.fpe.internal.numerics;

/** What one step of a formula does. */
public interface Computation {
    /** The name in findings, which for a method of {@code Math} is its own. */
    String method();

    int arity();
}
