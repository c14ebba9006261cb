package dev.fpe.agent.session;

import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Location;
import dev.fpe.internal.findings.Fault;
import dev.fpe.internal.findings.Fingerprints;
import dev.fpe.internal.findings.Severity;
import dev.fpe.internal.findings.Tally;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Groups the findings that have one cause. A decision echoes another finding when both saw the same rounded value, when
 * it decided on a value lost there, or when both are helpers of one calling line.
 */
final class Echoes {
    private final Translator translator;
    private final Map<Object, Tally> leads = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    private Echoes(Translator translator) {
        this.translator = translator;
    }

    /** Takes the tallies in the order in which they first went wrong, so that the earliest decision leads. */
    static List<Finding> grouped(List<Tally> tallies, Translator translator) {
        Echoes echoes = new Echoes(translator);
        for (Tally tally : tallies) {
            if (tally.fault() == Fault.ILL_CONDITIONED) {
                // A note must not hide a warning behind it.
                if (tally.severity() != Severity.NOTE) {
                    echoes.leads.put(Fingerprints.ofOrigin(tally.site()), tally);
                }
                echoes.findings.add(translator.translate(tally, null));
            }
        }
        for (Tally tally : tallies) {
            if (tally.fault() != Fault.ILL_CONDITIONED) {
                echoes.place(tally);
            }
        }
        return echoes.findings;
    }

    @SuppressWarnings("ReferenceEquality")
    private void place(Tally tally) {
        List<Object> keys = keysOf(tally);
        Tally lead = tally;
        for (Object key : keys) {
            Tally other = leads.get(key);
            if (lead == tally && other != null && other.severity().compareTo(tally.severity()) >= 0) {
                lead = other;
            }
        }
        for (Object key : keys) {
            leads.putIfAbsent(key, lead);
        }
        Location echoOf = lead == tally ? null : Translator.locationOf(lead.site());
        findings.add(translator.translate(tally, echoOf));
    }

    private List<Object> keysOf(Tally tally) {
        List<Object> keys = new ArrayList<>();
        for (long fingerprint : tally.fingerprints().toArray()) {
            keys.add(fingerprint);
        }
        Location caller = translator.callerOf(tally);
        if (caller != null && tally.severity() == Severity.WARNING) {
            keys.add(caller.toString());
        }
        return keys;
    }
}
