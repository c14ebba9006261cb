package dev.fpe.maven;

import dev.fpe.agent.report.OutputFiles;
import dev.fpe.agent.report.ci.GitLabReport;
import dev.fpe.agent.report.ci.MarkdownReport;
import dev.fpe.agent.report.ci.SarifReport;
import dev.fpe.agent.report.html.HtmlReport;
import dev.fpe.agent.report.text.Palette;
import dev.fpe.agent.report.text.TextReport;
import dev.fpe.agent.review.Review;
import java.nio.file.Path;

/** Writes every format into one folder. */
abstract class ReportingMojo extends ResultsMojo {
    abstract Path folder();

    @Override
    final void run() {
        results().ifPresent(results -> write(review(results, accepted())));
    }

    private void write(Review review) {
        Path entry = new HtmlReport(review).write(folder());
        SarifReport sarif = new SarifReport(review);
        OutputFiles.replace(folder().resolve("fpe.sarif"), sarif::write);
        OutputFiles.replace(folder().resolve("gl-code-quality.json"), new GitLabReport(review)::write);
        OutputFiles.replace(folder().resolve("summary.md"), new MarkdownReport(review)::write);
        sarif.omission().ifPresent(getLog()::warn);
        getLog().info(new TextReport(review, Palette.PLAIN).summary());
        getLog().info("Wrote " + entry);
    }
}
