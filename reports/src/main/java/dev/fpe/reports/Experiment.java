package dev.fpe.reports;

import dev.fpe.results.trial.Plan;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How {@link Reports#confirm} is to run the program again.
 *
 * @param command starts audited JVMs; it is run several times, as it is and with no shell
 * @param budget for all runs together; by default 40 times the first, and at least ten minutes
 * @param runLimit after which one run is stopped; by default 3 times the first, and half a minute more
 */
public record Experiment(
        List<String> command,
        Path workingFolder,
        @Nullable Duration budget,
        @Nullable Duration runLimit) {
    /** Whether this process is part of one of the runs. */
    public static boolean isUnderWay() {
        return Plan.folderOfThisRun() != null;
    }
}
