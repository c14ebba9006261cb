package dev.fpe.agent.options;

/** An option that cannot be used. The message is all that the user sees. */
public final class OptionException extends Exception {
    private static final long serialVersionUID = 1;

    public OptionException(String message) {
        super(message);
    }
}
