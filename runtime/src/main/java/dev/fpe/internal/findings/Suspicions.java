package dev.fpe.internal.findings;

/** Keeps the findings of comparisons and conversions that exact arithmetic takes, or may take, another way. */
public final class Suspicions {
    private Suspicions() {}

    /**
     * Reports an occurrence.
     *
     * @param leaves whether lost operands leave here, if it is a warning
     */
    public static void decision(Fault fault, Occurrence occurrence, Severity level, boolean leaves, int site) {
        Site here = Sites.at(site).responsible();
        if (here.isQuiet()) {
            return;
        }
        Tally tally = here.tally(fault);
        if (tally.isWorst(Ranks.of(level))) {
            tally.keep(occurrence, Ranks.of(level));
        }
        if (level == Severity.WARNING) {
            tally.countOccurrence();
            tally.fingerprints().offer(occurrence.a(), occurrence.ea(), site);
            tally.fingerprints().offer(occurrence.b(), occurrence.eb(), site);
        } else {
            tally.countNote();
        }
        if (level == Severity.WARNING && leaves) {
            Exits.decide(occurrence.a(), occurrence.ea(), site);
            Exits.decide(occurrence.b(), occurrence.eb(), site);
        }
        tally.reachOrThrow(level);
    }

    /** A conversion of one value. */
    public static void conversion(
            String operation, Cause cause, double x, double ex, Occurrence.Decided outcome, Severity level, int site) {
        Occurrence occurrence = new Occurrence(operation, cause, Sites.isSingle(site), x, ex, Double.NaN, 0, outcome);
        decision(Fault.SUSPECT_CONVERSION, occurrence, level, true, site);
    }
}
