package dev.fpe.internal.findings;

/** How findings reach the agent. No method may throw. */
public interface Reporter {
    /** A finding appeared, or its level rose. */
    void raised(Tally tally);

    /** The finding in words, for an exception. */
    String describe(Tally tally);
}
