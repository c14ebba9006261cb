package dev.fpe.precision;

/** Ends a run whose precision is too low. Its stack shows where in the computation that was found. */
final class Shortfall extends RuntimeException {
    private static final long serialVersionUID = 1;

    Shortfall(String reason) {
        super(reason);
    }
}
