package dev.fpe.internal.findings;

/** The level of a finding, least first. */
public enum Severity {
    /** The line made a lost value too small to warn of. It is remembered in case that value matters later. */
    SILENT,
    NOTE,
    WARNING,
    ERROR;

    boolean isBelow(Severity other) {
        return ordinal() < other.ordinal();
    }
}
