package dev.fpe.agent.results;

import java.util.Locale;

/** How much a finding matters, least first. */
public enum Level {
    NOTE,
    WARNING,
    ERROR;

    /** The name that users see and files hold. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
