package dev.fpe.agent.cli;

import dev.fpe.agent.input.BadInputException;
import dev.fpe.agent.input.OwnFile;
import dev.fpe.agent.merge.Merger;
import dev.fpe.agent.report.OutputFiles;
import dev.fpe.agent.report.Phrases;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.ResultWriter;
import dev.fpe.agent.results.Results;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Unlike the other commands it takes results in which nothing was audited, since one shard of many may be so. */
@Command(name = "merge", description = "Combines result files into one.")
final class MergeCommand extends ResultsCommand {
    @Option(names = "--output", required = true, paramLabel = "FILE", description = "The result file to write.")
    private Path output = Path.of("");

    @Override
    public Integer call() {
        new Outputs().claim(output, "--output", OwnFile.RESULTS, OwnFile.MERGED_IN_PLACE);
        Results merged = mergeResults(output);
        boolean passedOver = isOnlyInAnInputFolder(output);
        if (passedOver && OwnFile.of(output) == OwnFile.RESULTS && !isEarlierMerge(merged)) {
            throw new BadInputException(
                    output,
                    "is one of the result files, and would be overwritten; name another output, or name it as an input too");
        }
        OutputFiles.write(output, out -> ResultWriter.write(merged, passedOver, out));
        remark("Wrote " + output + ": " + Phrases.count(merged.findings().size(), "finding") + "; "
                + Phrases.count(merged.auditedMethods(), "method") + " audited");
        return Main.CLEAN;
    }

    /** An unmarked file may still be an earlier merge of the same shards. Nothing is lost with it then. */
    private boolean isEarlierMerge(Results merged) {
        Results earlier = Merger.merge(List.of(output));
        Results both = new Merger().add(merged).add(earlier).merged();
        return !String.valueOf(output.getFileName()).matches("fpe-\\d+-\\p{XDigit}+\\.json")
                && both.skipped().equals(merged.skipped())
                && earlier.auditedMethods() == merged.auditedMethods()
                && levelsOf(both).equals(levelsOf(merged));
    }

    private static List<Level> levelsOf(Results results) {
        return results.findings().stream().map(Finding::level).sorted().toList();
    }
}
