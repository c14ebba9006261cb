package dev.fpe.agent.rewrite.method;

/** One of the agent's tables is full. The message is the reason that the user reads. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LimitException(String reason) {
        super(reason, null, false, false);
    }
}
