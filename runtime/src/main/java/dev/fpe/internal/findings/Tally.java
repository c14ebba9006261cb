package dev.fpe.internal.findings;

import dev.fpe.AccuracyException;
import dev.fpe.internal.Settings;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** All that one line did of one kind. A repeat that is no worse than before only counts, with no lock. */
public final class Tally {
    /** How much worse an occurrence must be to replace the worst, so that a slow drift does not allocate. */
    private static final double WORSE = 1.1;

    private final Site site;
    private final Fault fault;
    private final LongAdder occurrences = new LongAdder();
    private final LongAdder notes = new LongAdder();
    private final Fingerprints fingerprints = new Fingerprints();

    private volatile Severity severity = Severity.SILENT;
    private volatile double badnessToBeat = -1;
    private volatile double exitBadnessToBeat = -1;
    private volatile @Nullable Occurrence worst;
    private volatile @Nullable Witness witness;
    private volatile @Nullable Exit exit;

    Tally(Site site, Fault fault) {
        this.site = site;
        this.fault = fault;
    }

    public Site site() {
        return site;
    }

    public Fault fault() {
        return fault;
    }

    public Severity severity() {
        return severity;
    }

    /** How often the line went wrong; for a line that never did so at once, how often that showed later. */
    public long count() {
        long count = occurrences.sum();
        return count > 0 ? count : Math.max(1, notes.sum());
    }

    public @Nullable Occurrence worst() {
        return worst;
    }

    public @Nullable Witness witness() {
        return witness;
    }

    public @Nullable Exit exit() {
        return exit;
    }

    public Fingerprints fingerprints() {
        return fingerprints;
    }

    boolean isWorst(double badness) {
        return badness > badnessToBeat;
    }

    boolean isWorstExit(double badness) {
        return badness > exitBadnessToBeat;
    }

    synchronized void keep(Occurrence occurrence, double badness, Severity level) {
        if (witness == null || severity.isBelow(level)) {
            witness = Witness.here();
        }
        if (isWorst(badness)) {
            worst = occurrence;
            badnessToBeat = badness * WORSE;
        }
    }

    synchronized void keep(Exit newExit, double badness) {
        if (isWorstExit(badness)) {
            exit = newExit;
            exitBadnessToBeat = badness * WORSE;
        }
    }

    void countOccurrence() {
        occurrences.increment();
    }

    void countNote() {
        notes.increment();
    }

    void reach(Severity level) {
        if (severity.isBelow(level)) {
            raise(level);
        }
    }

    /** Reaches the level and, under {@code action=throw}, stops the computation at a warning or an error. */
    void reachOrThrow(Severity level) {
        reach(level);
        if (Settings.THROWS && Severity.NOTE.isBelow(level)) {
            Reporter reporter = Tallies.reporter();
            AccuracyException failure =
                    new AccuracyException(reporter == null ? fault.name() : reporter.describe(this));
            failure.setStackTrace(Witness.programFrames(failure.getStackTrace()));
            throw failure;
        }
    }

    private void raise(Severity level) {
        synchronized (this) {
            if (!severity.isBelow(level)) {
                return;
            }
            severity = level;
        }
        // Outside the lock, because listeners are the program's own code.
        Reporter reporter = Tallies.reporter();
        if (reporter != null) {
            reporter.raised(this);
        }
    }
}
