package dev.fpe.agent.results;

import java.util.Locale;

/** What went wrong. */
public enum Kind {
    ILL_CONDITIONED,
    NON_FINITE,
    SUSPECT_COMPARISON,
    SUSPECT_CONVERSION;

    /** The name that users see and files hold. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
