package dev.fpe.agent.rewrite.method;

/** What a method is to its callers. A finding in a helper also names the line that called it. */
public enum Helper {
    /** It has work of its own. */
    NONE,
    /** A short formula without a loop, such as {@code cross}. */
    FORMULA,
    /** It hands its work on to one call, as {@code exp} does. */
    WRAPPER,
    /** It compares or converts what it is given, and computes nothing. */
    DECIDER
}
