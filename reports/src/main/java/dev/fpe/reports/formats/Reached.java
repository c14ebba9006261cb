package dev.fpe.reports.formats;

import dev.fpe.results.Coverage;
import dev.fpe.results.Results;
import dev.fpe.results.Words;
import java.util.Optional;

/** How many of the product's audited methods ran. */
public record Reached(long ran, long methods) {
    /** Empty for results that do not say. */
    public static Optional<Reached> of(Results results) {
        return results.coverage().stream()
                .filter(each -> each.role() == Coverage.Role.PRODUCT)
                .map(Reached::of)
                .reduce(Reached::plus);
    }

    public static Reached of(Coverage ofClass) {
        return new Reached(ofClass.methodsRun(), ofClass.methods());
    }

    public Reached plus(Reached other) {
        return new Reached(ran + other.ran, methods + other.methods);
    }

    public long percent() {
        return methods == 0 ? 0 : 100 * ran / methods;
    }

    @Override
    public String toString() {
        return Words.number(ran) + " of " + Words.number(methods) + " in the product ran";
    }
}
