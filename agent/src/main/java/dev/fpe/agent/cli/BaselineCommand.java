package dev.fpe.agent.cli;

import dev.fpe.agent.baseline.BaselineEntry;
import dev.fpe.agent.baseline.BaselineFile;
import dev.fpe.agent.input.OwnFile;
import dev.fpe.agent.report.OutputFiles;
import dev.fpe.agent.report.Phrases;
import dev.fpe.agent.report.text.Palette;
import dev.fpe.agent.report.text.TextReport;
import dev.fpe.agent.review.Review;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "baseline", description = "Accepts today's findings, so that check fails only for new ones.")
final class BaselineCommand extends ResultsCommand {
    @Option(names = "--output", required = true, paramLabel = "FILE", description = "The baseline to write.")
    private Path output = Path.of("");

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Override
    public Integer call() {
        requireNotAnInput(output);
        new Outputs().claim(output, "--output", OwnFile.BASELINE);
        Review review = Review.of(mergeResults(output), sourceOptions.sources(), List.of());
        List<BaselineEntry> entries = review.asBaseline();
        OutputFiles.write(output, out -> BaselineFile.write(entries, out));
        new TextReport(review, Palette.PLAIN).remarks(this::remark);
        remark("Wrote " + output + ", which accepts " + Phrases.count(entries.size(), "finding"));
        return Main.CLEAN;
    }
}
