package dev.fpe.agent.rewrite;

/** One of the agent's tables is full. The message is the reason that the user reads. */
final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LimitException(String reason) {
        super(reason, null, false, false);
    }
}
