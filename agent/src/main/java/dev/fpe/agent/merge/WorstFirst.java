package dev.fpe.agent.merge;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;
import static java.util.Comparator.reverseOrder;

import dev.fpe.agent.results.Departure;
import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.results.Reading;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Decides whose account of one finding is kept. Every field that is kept takes part, and none that merging changes, so
 * neither the order nor the grouping of the inputs can matter.
 */
final class WorstFirst {
    private static final Comparator<Reading> READINGS =
            comparingInt(Reading::digits).thenComparing(Reading::value).thenComparing(Reading::estimate);

    private static final Comparator<Departure> DEPARTURES =
            comparing(Departure::reading, READINGS).thenComparing(Departure::location);

    private static final Comparator<Evidence> EVIDENCE = comparing(Evidence::reading, READINGS)
            .thenComparing(Evidence::operation)
            .thenComparing(Evidence::type)
            .thenComparing(Evidence::expression)
            .thenComparing(Evidence::cause)
            .thenComparing(Evidence::explanation)
            .thenComparing(Evidence::thread)
            .thenComparing(evidence -> evidence.stack().toArray(Location[]::new), Arrays::compare);

    static final Comparator<Finding> ORDER = comparing(Finding::level, reverseOrder())
            .thenComparing(
                    Finding::left, nullsLast(comparingInt(left -> left.reading().digits())))
            .thenComparing(Finding::evidence, nullsLast(EVIDENCE))
            .thenComparing(Finding::left, nullsLast(DEPARTURES))
            .thenComparing(Finding::caller, nullsLast(naturalOrder()))
            .thenComparing(Finding::location);

    private WorstFirst() {}
}
