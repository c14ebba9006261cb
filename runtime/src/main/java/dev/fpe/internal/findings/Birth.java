package dev.fpe.internal.findings;

import dev.fpe.internal.Sites;
import dev.fpe.terms.Cause;
import dev.fpe.terms.Level;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * The latest value that went wrong on a line, in one thread. A stack is too dear to take every time, but the numbers are
 * not, and with them a value that leaves is shown beside the operation that made it.
 */
public final class Birth {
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
    private @Nullable Background background;
    private @Nullable Sighting sighting;

    private Birth(Tally tally) {
        this.tally = tally;
    }

    /**
     * Notes that an operation has made a wrong value, and tells the line's tally.
     *
     * @param level null for a value that is too small to tell of
     */
    @ForceInline
    public static void record(Tally tally, Operation operation, Cause cause, double shadow, @Nullable Level level) {
        // The fields are copied, so that compiled code need not allocate the operation.
        Birth birth = placeOf(tally);
        birth.operation = operation.name();
        birth.cause = cause;
        birth.single = Sites.isSingle(operation.site());
        birth.a = operation.a();
        birth.ea = operation.ea();
        birth.b = operation.b();
        birth.eb = operation.eb();
        birth.value = operation.value();
        birth.shadow = shadow;
        birth.background = operation.background();
        birth.tell(level);
    }

    private static Birth placeOf(Tally tally) {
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
        birth.sighting = null;
        return birth;
    }

    static @Nullable Birth latestOf(Tally tally) {
        @Nullable Birth[] latest = LATEST.get();
        Birth birth = latest == null ? null : latest[tally.number() % PLACES];
        return birth != null && birth.tally.number() == tally.number() ? birth : null;
    }

    private void tell(@Nullable Level level) {
        if (background != null) {
            background.noteFault();
        }
        int rank = Ranks.ofBirth(level, value, shadow);
        if (tally.wants(rank)) {
            sighting = tally.keep(occurrence(), rank);
        }
        if (level != null) {
            tally.countOccurrence();
            tally.reachOrThrow(level);
        }
    }

    Occurrence occurrence() {
        return new Occurrence(
                operation, cause, single, a, ea, b, eb, new Occurrence.Computed(value, shadow), background);
    }

    /** Null unless the stack was taken. */
    @Nullable
    Sighting sighting() {
        return sighting;
    }
}
