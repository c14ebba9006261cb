package dev.fpe.maven;

import dev.fpe.agent.baseline.BaselineEntry;
import dev.fpe.agent.baseline.BaselineFile;
import dev.fpe.agent.merge.Merger;
import dev.fpe.agent.report.OutputFiles;
import dev.fpe.agent.report.Phrases;
import dev.fpe.agent.results.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;

/** Accepts the findings of the last test run, so that check fails only for new ones. */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends ResultsMojo {
    @Override
    void run() {
        Optional<Results> results = results();
        if (results.isPresent()) {
            synchronized (BaselineMojo.class) {
                write(review(withThoseOfEarlierModules(results.get()), List.of())
                        .asBaseline());
            }
        }
    }

    /** Modules that share one baseline must not overwrite each other's findings. */
    private Results withThoseOfEarlierModules(Results results) {
        MavenProject keeper = session.getProjects().get(0);
        String key = BaselineMojo.class.getName() + baselineOf(project).normalize();
        Merger merger = keeper.getContextValue(key) instanceof Merger earlier ? earlier : new Merger();
        keeper.setContextValue(key, merger);
        return merger.add(results).merged();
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
