package dev.fpe.agent.session;

import dev.fpe.agent.results.Departure;
import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Kind;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.rewrite.Audit;
import dev.fpe.internal.findings.Exit;
import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.findings.Occurrence;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.findings.Tally;
import dev.fpe.internal.findings.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns the runtime's tally of a line into a finding. */
final class Translator {
    private final Audit audit;

    Translator(Audit audit) {
        this.audit = audit;
    }

    static Location locationOf(Site site) {
        return new Location(site.className(), site.method(), site.file(), site.line());
    }

    Finding translate(Tally tally, @Nullable Location echoOf) {
        Kind kind = Kind.valueOf(tally.fault().name());
        Level level = Level.valueOf(tally.severity().name());
        Occurrence worst = tally.worst();
        Witness witness = tally.witness();
        Evidence evidence = null;
        if (worst != null && witness != null) {
            Wording wording = new Wording(kind, level, worst);
            evidence = new Evidence(
                    worst.operation(),
                    worst.single() ? "float" : "double",
                    wording.expression(),
                    wording.reading(),
                    worst.cause().name().toLowerCase(Locale.ROOT),
                    wording.explanation() + (audit.repairs() ? RepairAnnouncer.sentence(tally, worst) : ""),
                    witness.thread(),
                    stackOf(witness));
        }
        Departure left = departure(tally.exit(), worst != null && worst.single());
        return new Finding(
                kind, level, locationOf(tally.site()), tally.count(), evidence, left, callerOf(tally), echoOf);
    }

    /** A helper only compares what it is given. The first line outside such helpers tells what was being decided. */
    @Nullable
    Location callerOf(Tally tally) {
        Site site = tally.site();
        Witness witness = tally.witness();
        if (witness == null || !audit.inventory().isHelper(site.className(), site.method())) {
            return null;
        }
        Location fallback = null;
        for (StackTraceElement frame : witness.stack()) {
            String className = frame.getClassName();
            if (audit.scope().isChosen(className.replace('.', '/'))
                    && !audit.inventory().isHelper(className, frame.getMethodName())) {
                if (!className.equals(site.className())) {
                    return audit.inventory().locate(frame);
                }
                fallback = fallback == null ? audit.inventory().locate(frame) : fallback;
            }
        }
        return fallback;
    }

    private List<Location> stackOf(Witness witness) {
        List<Location> stack = new ArrayList<>();
        for (StackTraceElement frame : witness.stack()) {
            stack.add(audit.inventory().locate(frame));
        }
        return stack;
    }

    private static @Nullable Departure departure(@Nullable Exit exit, boolean bornSingle) {
        if (exit == null) {
            return null;
        }
        boolean single = bornSingle && (float) exit.value() == exit.value();
        return new Departure(
                locationOf(exit.site()),
                Wording.reading(exit.value(), Losses.best(exit.value(), exit.error()), single));
    }
}
