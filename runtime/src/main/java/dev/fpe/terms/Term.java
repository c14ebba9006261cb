package dev.fpe.terms;

import java.util.Locale;

/** A word of the manual. */
public interface Term {
    String name();

    /** The spelling that users see and files hold, such as {@code ill-conditioned}. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
