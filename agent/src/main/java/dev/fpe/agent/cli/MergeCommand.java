package dev.fpe.agent.cli;

import dev.fpe.agent.report.OutputFiles;
import dev.fpe.agent.report.Phrases;
import dev.fpe.agent.results.ResultWriter;
import dev.fpe.agent.results.Results;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Unlike the other commands it takes results in which nothing was audited, since one shard of many may be so. */
@Command(name = "merge", description = "Combines result files into one.")
final class MergeCommand extends ResultsCommand {
    @Option(names = "--output", required = true, paramLabel = "FILE", description = "The result file to write.")
    private Path output = Path.of("");

    @Override
    public Integer call() {
        Results merged = mergeResults(output);
        OutputFiles.write(output, out -> ResultWriter.write(merged, out));
        remark("Wrote " + output + ": " + Phrases.count(merged.findings().size(), "finding") + "; "
                + Phrases.count(merged.auditedMethods(), "method") + " audited");
        return Main.CLEAN;
    }
}
