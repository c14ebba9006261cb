package dev.fpe.internal.findings;

import org.jspecify.annotations.Nullable;

/**
 * The latest value that went wrong on a line, in one thread. A stack is too dear to take every time, but the numbers are
 * not, and with them a value that leaves is shown beside the operation that made it.
 */
final class Birth {
    /** Lines that share a place overwrite each other. */
    private static final int PLACES = 16;

    private static final ThreadLocal<@Nullable Birth[]> LATEST = new ThreadLocal<>();

    private Tally tally;
    private String operation = "";
    private Cause cause = Cause.ROUNDING;
    private boolean single;
    private double a;
    private double ea;
    private double b;
    private double eb;
    private double value;
    private double shadow;
    private @Nullable Sighting sighting;

    private Birth(Tally tally) {
        this.tally = tally;
    }

    /** The current thread's record for a line, to be filled in. */
    static Birth at(Tally tally, String operation, Cause cause, int site) {
        @Nullable Birth[] latest = LATEST.get();
        if (latest == null) {
            latest = new Birth[PLACES];
            LATEST.set(latest);
        }
        Birth birth = latest[tally.number() % PLACES];
        if (birth == null) {
            birth = new Birth(tally);
            latest[tally.number() % PLACES] = birth;
        }
        birth.tally = tally;
        birth.operation = operation;
        birth.cause = cause;
        birth.single = Sites.isSingle(site);
        birth.sighting = null;
        return birth;
    }

    static @Nullable Birth latestOf(Tally tally) {
        @Nullable Birth[] latest = LATEST.get();
        Birth birth = latest == null ? null : latest[tally.number() % PLACES];
        return birth != null && birth.tally.number() == tally.number() ? birth : null;
    }

    Birth from(double first, double firstShadow, double second, double secondShadow) {
        a = first;
        ea = firstShadow;
        b = second;
        eb = secondShadow;
        return this;
    }

    /** Completes the record, and tells the line's tally. */
    void gives(double result, double resultShadow, Severity level) {
        value = result;
        shadow = resultShadow;
        int rank = Ranks.ofBirth(level, result, resultShadow);
        if (tally.wants(rank)) {
            sighting = tally.keep(occurrence(), rank);
        }
        if (level != Severity.SILENT) {
            tally.countOccurrence();
            tally.reachOrThrow(level);
        }
    }

    Occurrence occurrence() {
        return new Occurrence(operation, cause, single, a, ea, b, eb, new Occurrence.Computed(value, shadow));
    }

    /** Null unless the stack was taken. */
    @Nullable
    Sighting sighting() {
        return sighting;
    }
}
