package dev.fpe.results;

import dev.fpe.terms.Term;

/**
 * What {@code confirm} has found out about a finding.
 *
 * @param detail for a change its evidence, and for an unknown verdict the reason
 */
public record Impact(Verdict verdict, String detail) {
    /** Whether the program gives out something else when the finding's line is done exactly. */
    public enum Verdict implements Term {
        CHANGES,
        UNKNOWN,
        NONE
    }

    public static Impact unknown(String reason) {
        return new Impact(Verdict.UNKNOWN, reason);
    }
}
