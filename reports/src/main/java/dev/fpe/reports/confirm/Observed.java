package dev.fpe.reports.confirm;

import dev.fpe.results.trial.Account;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** All that one test did in one run, in however many JVMs and invocations. */
final class Observed {
    final Map<String, String> givenOut = new HashMap<>();
    final Set<Integer> met = new HashSet<>();
    final Set<Integer> changed = new HashSet<>();
    final Set<Integer> beyondReach = new HashSet<>();
    final Set<Integer> inTests = new HashSet<>();
    final Set<Integer> compensated = new HashSet<>();
    final Set<String> faults = new HashSet<>();
    final Account.Thresholds thresholds;

    private long millis;
    private int unfinished;
    private boolean overran;

    Observed(Account.Thresholds thresholds) {
        this.thresholds = thresholds;
    }

    void add(Account account) {
        unfinished += account.end() == Account.End.STARTED ? 1 : -1;
        overran |= account.end() == Account.End.OVERRAN;
        millis += account.millis();
        account.givenOut().forEach((what, text) -> givenOut.merge(what, text, String::concat));
        met.addAll(account.lines().met());
        changed.addAll(account.lines().changed());
        beyondReach.addAll(account.lines().beyondReach());
        inTests.addAll(account.lines().inTests());
        compensated.addAll(account.lines().compensated());
        faults.addAll(account.faults());
    }

    long millis() {
        return millis;
    }

    boolean hasEnded() {
        return unfinished == 0 && !overran;
    }
}
