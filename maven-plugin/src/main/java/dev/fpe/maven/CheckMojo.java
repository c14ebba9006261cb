package dev.fpe.maven;

import dev.fpe.agent.report.text.Palette;
import dev.fpe.agent.report.text.TextReport;
import dev.fpe.agent.results.Results;
import dev.fpe.agent.review.FailureRule;
import dev.fpe.agent.review.Review;
import dev.fpe.agent.review.ReviewedFinding;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Fails the build for findings that neither the baseline nor an fpe:ignore comment accepts. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ResultsMojo {
    /** Levels (that one and above) and kinds of finding that fail, separated by commas. */
    @Parameter(property = "fpe.failOn", defaultValue = "error")
    private String failOn = "error";

    /** If false, findings are only logged. */
    @Parameter(property = "fpe.haltOnFailure", defaultValue = "true")
    private boolean haltOnFailure;

    @Override
    void run() throws MojoFailureException {
        FailureRule rule = new FailureRule(failOn);
        Optional<Results> results = results();
        if (results.isEmpty()) {
            return;
        }
        Review review = review(results.get(), accepted());
        List<ReviewedFinding> failures = rule.failures(review);
        TextReport text = new TextReport(review, Palette.PLAIN);
        text.findings(failures, haltOnFailure ? getLog()::error : getLog()::warn);
        text.remarks(getLog()::warn);
        String verdict = text.verdict(rule, failures);
        if (failures.isEmpty()) {
            getLog().info(verdict);
        } else if (haltOnFailure) {
            throw new MojoFailureException(verdict + ". Fix the lines above, accept one with // fpe:ignore reason,"
                    + " or accept all with mvn fpe:baseline.");
        } else {
            getLog().warn(verdict);
        }
    }
}
