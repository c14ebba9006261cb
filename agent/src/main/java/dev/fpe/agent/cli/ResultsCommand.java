package dev.fpe.agent.cli;

import dev.fpe.agent.input.BadInputException;
import dev.fpe.agent.input.ResultFiles;
import dev.fpe.agent.merge.Merger;
import dev.fpe.agent.report.Phrases;
import dev.fpe.agent.report.text.Palette;
import dev.fpe.agent.results.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What all commands have in common: they merge the results that they are given, and print. */
abstract class ResultsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "RESULTS", description = "Result files, or folders that hold them.")
    private List<Path> results = new ArrayList<>();

    /** The other files are those that the command writes or reads besides; a folder of results may hold them. */
    final Results mergeResults(@Nullable Path... otherFiles) {
        List<Path> others = Arrays.stream(otherFiles).filter(Objects::nonNull).toList();
        return Merger.merge(ResultFiles.find(results, others));
    }

    final void requireNotAnInput(@Nullable Path... outputs) {
        for (Path output : outputs) {
            if (output != null && Files.isRegularFile(output) && ResultFiles.isAmong(output, results)) {
                throw new BadInputException(output, "is one of the result files, and would be overwritten");
            }
        }
    }

    /** Whether a file lies in one of the folders of results, and is not named as a result itself. */
    final boolean isOnlyInAnInputFolder(Path file) {
        Path place = Outputs.resolved(file);
        List<Path> inputs = results.stream().map(Outputs::resolved).toList();
        return !inputs.contains(place) && inputs.stream().anyMatch(place::startsWith);
    }

    final void print(String line) {
        // Not println, which flushes: a report can have a million lines.
        spec.commandLine().getOut().append(line).append(System.lineSeparator());
    }

    /** For what is said about the work, so that a report can go to standard output undisturbed. */
    final void remark(String line) {
        spec.commandLine().getErr().println(Phrases.printable(line));
    }

    final Palette palette() {
        return spec.commandLine().getColorScheme().ansi().enabled() ? Palette.COLOURED : Palette.PLAIN;
    }
}
