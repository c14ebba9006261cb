package dev.fpe;

/** Thrown under {@code action=throw} by the operation that gives a warning or an error. */
public final class AccuracyException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    public AccuracyException(String message) {
        super(message);
    }
}
