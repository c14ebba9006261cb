package dev.fpe.internal.findings;

import dev.fpe.AccuracyException;
import dev.fpe.internal.Settings;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** All that one line did of one kind. A repeat that is no worse than before only counts, with no lock. */
public final class Tally {
    /** So many stacks are taken at first, and again after a value has left whose own was not. */
    private static final int SAMPLES = 3;

    private static final int MOST_RESAMPLINGS = 3;

    private final Site site;
    private final Fault fault;
    private final int number;
    private final LongAdder occurrences = new LongAdder();
    private final LongAdder notes = new LongAdder();
    private final Fingerprints fingerprints = new Fingerprints();
    private final Samples samples = new Samples();

    private volatile Severity severity = Severity.SILENT;
    private volatile @Nullable Sighting worst;
    private volatile int rankToBeat = -1;
    private volatile int samplesDue = SAMPLES;
    private int resamplings;

    Tally(Site site, Fault fault, int number) {
        this.site = site;
        this.fault = fault;
        this.number = number;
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

    public @Nullable Sighting worst() {
        return worst;
    }

    public Fingerprints fingerprints() {
        return fingerprints;
    }

    int number() {
        return number;
    }

    boolean isWorst(int rank) {
        return rank > rankToBeat;
    }

    boolean wants(int rank) {
        return isWorst(rank) || samplesDue > 0;
    }

    /** Takes the stack of an occurrence that is happening now. */
    synchronized Sighting keep(Occurrence occurrence, int rank) {
        Sighting sample = samples.add(occurrence);
        samplesDue = Math.max(0, samplesDue - 1);
        if (isWorst(rank)) {
            worst = sample;
            rankToBeat = rank;
        }
        return sample;
    }

    /** Shows a value that is leaving now beside the occurrence that made it. */
    synchronized void keep(Exit exit, int rank) {
        if (!isWorst(rank)) {
            return;
        }
        Birth latest = Birth.latestOf(this);
        Sighting made = samples.behind(exit, latest);
        rankToBeat = rank;
        if (made != null) {
            worst = new Sighting(made.occurrence(), made.witness(), exit);
        } else if (latest != null) {
            // The stack that it leaves on is of the same run of the same test. A repeat may bring the line's own.
            worst = new Sighting(latest.occurrence(), Witness.here(), exit);
            if (resamplings++ < MOST_RESAMPLINGS) {
                samplesDue = SAMPLES;
                rankToBeat = rank - 1;
            }
        }
    }

    /** Takes back a warning that later use has shown to be harmless. */
    synchronized void lowerToNote() {
        Sighting shown = worst;
        if (severity == Severity.WARNING && shown != null && shown.exit() == null) {
            severity = Severity.NOTE;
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
