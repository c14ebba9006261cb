package dev.fpe.agent.cli;

import dev.fpe.agent.report.OutputFiles;
import dev.fpe.agent.report.ci.GitLabReport;
import dev.fpe.agent.report.ci.MarkdownReport;
import dev.fpe.agent.report.ci.SarifReport;
import dev.fpe.agent.report.html.HtmlReport;
import dev.fpe.agent.report.text.Palette;
import dev.fpe.agent.report.text.TextReport;
import dev.fpe.agent.review.Review;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Prints the ranked findings, or writes them in the formats named.")
final class ReportCommand extends ResultsCommand {
    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Mixin
    private BaselineOption baseline = new BaselineOption();

    @Option(names = "--html", paramLabel = "DIR", description = "Writes a static site; open its index.html.")
    private @Nullable Path html;

    @Option(names = "--sarif", paramLabel = "FILE", description = "Writes SARIF 2.1.0, for GitHub code scanning.")
    private @Nullable Path sarif;

    @Option(names = "--gitlab", paramLabel = "FILE", description = "Writes a GitLab code-quality report.")
    private @Nullable Path gitlab;

    @Option(names = "--markdown", paramLabel = "FILE", description = "Writes a job summary.")
    private @Nullable Path markdown;

    @Override
    public Integer call() {
        requireNotAnInput(sarif, gitlab, markdown);
        claimOutputs();
        Review review = Review.of(
                mergeResults(sarif, gitlab, markdown, baseline.file()), sourceOptions.sources(), baseline.entries());
        if (html == null && sarif == null && gitlab == null && markdown == null) {
            TextReport text = new TextReport(review, palette());
            text.findings(review.open(), this::print);
            text.remarks(this::print);
            print(text.summary());
        } else {
            writeFiles(review);
            TextReport text = new TextReport(review, Palette.PLAIN);
            text.remarks(this::remark);
            remark(text.summary());
        }
        return Main.CLEAN;
    }

    private void claimOutputs() {
        Outputs outputs = new Outputs();
        outputs.spare(baseline.file(), "--baseline");
        for (Path file : html == null ? List.<Path>of() : HtmlReport.filesIn(html)) {
            outputs.claim(file, "--html");
        }
        outputs.claim(sarif, "--sarif");
        outputs.claim(gitlab, "--gitlab");
        outputs.claim(markdown, "--markdown");
    }

    private void writeFiles(Review review) {
        if (html != null) {
            remark("Wrote " + new HtmlReport(review).write(html));
        }
        if (sarif != null) {
            SarifReport report = new SarifReport(review);
            write(sarif, report::write);
            report.omission().ifPresent(this::remark);
        }
        if (gitlab != null) {
            write(gitlab, new GitLabReport(review)::write);
        }
        if (markdown != null) {
            write(markdown, new MarkdownReport(review)::write);
        }
    }

    private void write(Path file, OutputFiles.Content content) {
        OutputFiles.write(file, content);
        remark("Wrote " + file);
    }
}
