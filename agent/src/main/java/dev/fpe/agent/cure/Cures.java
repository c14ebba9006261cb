package dev.fpe.agent.cure;

import dev.fpe.agent.cure.algebra.Expr;
import dev.fpe.agent.explain.NamedFormula;
import dev.fpe.results.Cure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Finds a cure for one formula, or none. */
public final class Cures {
    public static final Duration TIME_FOR_ONE = Duration.ofSeconds(2);

    private static final Duration TIME_TO_CHOOSE = Duration.ofMillis(700);
    private static final Duration TIME_TO_FINISH = Duration.ofMillis(150);
    private static final int INPUTS_TO_SEARCH_ON = 300;
    private static final int INPUTS_TO_CHECK_ON = 200;
    private static final int MOST_CHECKS = 3;
    private static final int FORMS_AT_FIRST = 300;
    private static final int MOST_FORMS = 3_000;

    private Cures() {}

    public static Optional<Cure> of(NamedFormula formula, double rthd) {
        return of(Problem.of(formula), rthd, Deadline.in(TIME_FOR_ONE));
    }

    static Optional<Cure> of(Problem problem, double rthd, Deadline deadline) {
        Deadline ofSearch = deadline.earlierBy(TIME_TO_CHOOSE);
        Bench bench = new Bench(problem, rthd);
        if (problem.inputs().isEmpty() || !bench.addSeen(ofSearch) || !bench.addOthers(INPUTS_TO_SEARCH_ON, ofSearch)) {
            return Optional.empty();
        }
        Search search = new Search(problem.onPaper(), bench);
        search.advance(FORMS_AT_FIRST, ofSearch);
        Expr best = Branches.best(search.finalists(), bench);
        if (best.step() == Choice.IF_BELOW || !bench.isFlawless(best)) {
            search.trySeries(ofSearch);
            search.advance(MOST_FORMS, ofSearch);
        }
        return checked(search.finalists(), bench, deadline.earlierBy(TIME_TO_FINISH))
                .map(form -> Gains.of(problem, bench, form));
    }

    /** The choice must hold on inputs that had no part in it. If it does not, they have a part in the next. */
    private static Optional<Expr> checked(List<Expr> finalists, Bench bench, Deadline deadline) {
        for (int check = 0; check < MOST_CHECKS && !deadline.hasPassed(); check++) {
            Expr best = Branches.best(finalists, bench);
            if (!bench.accepts(best) || !bench.addOthers(INPUTS_TO_CHECK_ON, deadline)) {
                return Optional.empty();
            }
            if (bench.accepts(best)) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }
}
