package dev.fpe.agent.cli;

import dev.fpe.agent.report.text.TextReport;
import dev.fpe.agent.review.FailureRule;
import dev.fpe.agent.review.Review;
import dev.fpe.agent.review.ReviewedFinding;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Fails if there are findings that nothing accepts.")
final class CheckCommand extends ResultsCommand {
    @Option(
            names = "--fail-on",
            paramLabel = "error|warning|KIND",
            description = "Fails at this level and above, or on this kind at any level: ill-conditioned, non-finite,"
                    + " suspect-comparison, suspect-conversion. May be repeated. Default: error.")
    private List<String> failOn = new ArrayList<>();

    @Mixin
    private BaselineOption baseline = new BaselineOption();

    @Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Override
    public Integer call() {
        FailureRule rule = new FailureRule(failOn.isEmpty() ? "error" : String.join(",", failOn));
        Review review = Review.of(mergeResults(baseline.file()), sourceOptions.sources(), baseline.entries());
        List<ReviewedFinding> failures = rule.failures(review);
        TextReport text = new TextReport(review, palette());
        text.findings(failures, this::print);
        text.remarks(this::print);
        print(text.verdict(rule, failures));
        return failures.isEmpty() ? Main.CLEAN : Main.FINDINGS;
    }
}
