package dev.fpe.terms;

/** How much a finding matters, least first. */
public enum Level implements Term {
    NOTE,
    WARNING,
    ERROR;

    public boolean isBelow(Level other) {
        return compareTo(other) < 0;
    }
}
