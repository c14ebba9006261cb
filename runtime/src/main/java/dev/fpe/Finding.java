package dev.fpe;

/** A finding, as a {@link FindingListener} hears of it. */
public interface Finding {
    /** {@code ill-conditioned}, {@code suspect-comparison}, {@code suspect-conversion} or {@code non-finite}. */
    String kind();

    /** {@code note}, {@code warning} or {@code error}. */
    String level();

    /** The line to fix. */
    StackTraceElement location();

    /** The text of the log entry. */
    String message();
}
