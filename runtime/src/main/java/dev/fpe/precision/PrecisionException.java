package dev.fpe.precision;

/** The exact result is undefined, the cap was reached before the error was small enough, or the thread was interrupted. */
public final class PrecisionException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    PrecisionException(String message) {
        super(message);
    }
}
