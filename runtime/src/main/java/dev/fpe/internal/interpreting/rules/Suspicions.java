package dev.fpe.internal.interpreting.rules;

import dev.fpe.internal.Settings;
import dev.fpe.internal.Sites;
import dev.fpe.internal.findings.Occurrence;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.findings.Tally;
import dev.fpe.internal.findings.Trials;
import dev.fpe.internal.tracing.Decisions;
import dev.fpe.terms.Cause;
import dev.fpe.terms.Kind;
import dev.fpe.terms.Level;
import java.util.Set;

/** Keeps the findings of comparisons and conversions that exact arithmetic takes, or may take, another way. */
public final class Suspicions {
    private static final Set<String> REDONE =
            Set.of("compare", "sort", "(int)", "(long)", "floor", "ceil", "rint", "round");

    private Suspicions() {}

    /** Whether another operand of the same type can make the decision go the exact way. A format or a record takes none. */
    public static boolean canBeRedone(Occurrence decision) {
        return REDONE.contains(decision.operation()) && decision.cause() != Cause.NARROWING;
    }

    /**
     * Reports an occurrence.
     *
     * @param leaves whether lost operands leave here, if it is a warning
     */
    static void decision(Kind kind, Occurrence occurrence, Level level, boolean leaves, int site) {
        Site here = Site.at(site).responsible();
        if (here.isQuiet()) {
            return;
        }
        if (Settings.TRIES && !canBeRedone(occurrence)) {
            Trials.observer().cannotChange(here);
        }
        Tally tally = here.tally(kind);
        tally.addDecision(occurrence, level, site);
        if (level == Level.WARNING && leaves) {
            Exits.decide(occurrence.a(), occurrence.ea(), site);
            Exits.decide(occurrence.b(), occurrence.eb(), site);
        }
        tally.reachOrThrow(level);
    }

    /** A conversion of one value. */
    public static void conversion(
            String operation, Cause cause, double x, double ex, Occurrence.Decided outcome, Level level, int site) {
        Occurrence occurrence = new Occurrence(
                operation,
                cause,
                Sites.isSingle(site),
                x,
                ex,
                Double.NaN,
                0,
                outcome,
                Decisions.ofConversion(x, ex, site));
        decision(Kind.SUSPECT_CONVERSION, occurrence, level, true, site);
    }
}
