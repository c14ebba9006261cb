package dev.fpe.maven;

import dev.fpe.agent.baseline.BaselineEntry;
import dev.fpe.agent.baseline.BaselineFile;
import dev.fpe.agent.report.OutputFiles;
import dev.fpe.agent.report.Phrases;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Accepts the findings of the last test run, so that check fails only for new ones. */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends ResultsMojo {
    @Override
    void run() {
        results().ifPresent(results -> write(review(results, List.of()).asBaseline()));
    }

    private void write(List<BaselineEntry> entries) {
        Path file = baselineOf(project);
        if (entries.isEmpty() && !Files.exists(file)) {
            getLog().info("No findings, so this module needs no baseline.");
            return;
        }
        OutputFiles.write(file, out -> BaselineFile.write(entries, out));
        getLog().info("Wrote " + file + ", which accepts " + Phrases.count(entries.size(), "finding"));
    }
}
