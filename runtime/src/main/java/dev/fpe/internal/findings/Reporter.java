package dev.fpe.internal.findings;

/** The runtime's one way out, to the agent. No method may throw. */
public interface Reporter {
    /** A finding appeared, or its level rose. */
    void raised(Tally tally);

    /** The finding in words, for an exception. */
    String describe(Tally tally);

    /** Something limits the audit. The same words may come again. */
    void notice(String text);
}
