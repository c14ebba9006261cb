package dev.fpe.reports.confirm;

import dev.fpe.results.trial.Account;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What one test gives out in unchanged runs. */
final class Usual {
    /** From what says most to a reader. */
    private static final List<String> ORDER =
            List.of(Account.OUTCOME, Account.UNCAUGHT, Launcher.EXIT_STATUS, Account.OUTPUT);

    private final String test;
    private final List<Observed> runs = new ArrayList<>();

    Usual(String test) {
        this.test = test;
    }

    void add(Observed unchanged) {
        runs.add(unchanged);
    }

    long millis() {
        return runs.stream().mapToLong(Observed::millis).max().orElse(0);
    }

    /** One run cannot tell what varies by itself. */
    boolean isKnown() {
        return runs.size() > 1;
    }

    /** Whether "nothing changed" would mean something. A clock in the output does no harm, but random results do. */
    boolean canShowSameness() {
        return isKnown()
                && names(runs.get(0))
                        .allMatch(what -> what.equals(Account.OUTPUT)
                                ? textsOf(what).isSteady()
                                        && !textOf(runs.get(0), what).endsWith(Account.CUT)
                                : textsOf(what).isWhole());
    }

    /** Whether values went wrong in a run that do not otherwise. */
    boolean lacksFaultsOf(Observed run) {
        return run.faults.stream().anyMatch(fault -> runs.stream().noneMatch(usual -> usual.faults.contains(fault)));
    }

    /** The first thing that a run gives out otherwise, in words. */
    Optional<String> changeIn(Observed run) {
        if (!isKnown()) {
            return Optional.empty();
        }
        return names(run)
                .filter(what -> !textOf(run, what).equals(textOf(runs.get(0), what)))
                .flatMap(what ->
                        textsOf(what)
                                .changeIn(textOf(run, what))
                                .map(change -> what + " is " + change.inWords())
                                .stream())
                .findFirst()
                .map(change -> test.isEmpty()
                        ? change
                        : "in " + test.substring(test.lastIndexOf('.', test.lastIndexOf('.') - 1) + 1) + ", " + change);
    }

    private Stream<String> names(Observed run) {
        return Stream.concat(runs.stream(), Stream.of(run))
                .flatMap(each -> each.givenOut.keySet().stream())
                .distinct()
                .sorted(Comparator.<String>comparingInt(
                                what -> ORDER.contains(what) ? ORDER.indexOf(what) : ORDER.size())
                        .thenComparing(Comparator.naturalOrder()));
    }

    private Texts textsOf(String what) {
        return new Texts(runs.stream().map(run -> textOf(run, what)).toList(), runs.get(0).thresholds);
    }

    private static String textOf(Observed run, String what) {
        return run.givenOut.getOrDefault(what, "");
    }
}
