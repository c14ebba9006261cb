package dev.fpe.maven;

import dev.fpe.agent.baseline.BaselineEntry;
import dev.fpe.agent.baseline.BaselineFile;
import dev.fpe.agent.input.BadInputException;
import dev.fpe.agent.merge.Merger;
import dev.fpe.agent.results.Results;
import dev.fpe.agent.review.Review;
import dev.fpe.agent.source.Sources;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the goals that read results share. Missing results are a fault, unless the build shows why there are none. */
abstract class ResultsMojo extends FpeMojo {
    /** The file of accepted findings. By default fpe-baseline.json beside the module's POM, if there is one. */
    @Parameter(property = "fpe.baseline")
    private @Nullable File baseline;

    @Parameter(defaultValue = "${skipTests}", readonly = true)
    private boolean testsSkipped;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    private boolean testsNotCompiled;

    @Parameter(defaultValue = "${test}", readonly = true)
    private @Nullable String selectedTests;

    /** The modules whose results count. */
    List<MavenProject> modules() {
        return List.of(project);
    }

    final Path baselineOf(MavenProject module) {
        return baseline == null ? new File(module.getBasedir(), "fpe-baseline.json").toPath() : baseline.toPath();
    }

    /** A baseline that the user named must exist. What the baselines of several modules accept counts once. */
    final List<BaselineEntry> accepted() {
        List<BaselineEntry> accepted = new ArrayList<>();
        for (Path file : modules().stream().map(this::baselineOf).distinct().toList()) {
            if (baseline != null || Files.exists(file)) {
                List<BaselineEntry> entries = BaselineFile.read(file);
                entries.forEach(accepted::remove);
                accepted.addAll(entries);
            }
        }
        return accepted;
    }

    /** Empty, after saying why, where there rightly is nothing to review. */
    final Optional<Results> results() {
        List<Path> files = modules().stream()
                .flatMap(module -> new ResultFolder(module).files().stream())
                .toList();
        if (files.isEmpty()) {
            getLog().info("Skipped, because " + whyNoTestRan().orElseThrow(this::noResults) + ".");
            return Optional.empty();
        }
        Results results = Merger.merge(files);
        // A parent POM sets the plugin up for every module, and many a module has no floating-point code.
        if (results.auditedMethods() == 0
                && results.skipped().isEmpty()
                && packages.isEmpty()
                && isOneOfManyModules()) {
            getLog().warn("Skipped, because the tests of this module ran no floating-point code of the project.");
            return Optional.empty();
        }
        return Optional.of(results);
    }

    final Review review(Results results, List<BaselineEntry> accepted) {
        List<Path> roots = Stream.concat(Stream.of(project), allModules().stream())
                .flatMap(module ->
                        Stream.concat(SourceRoots.ofMain(module).stream(), SourceRoots.ofTests(module).stream()))
                .distinct()
                .toList();
        long own = Stream.concat(SourceRoots.ofMain(project).stream(), SourceRoots.ofTests(project).stream())
                .distinct()
                .count();
        return Review.of(results, new Sources(roots, (int) own, null), accepted);
    }

    private boolean isOneOfManyModules() {
        return modules().size() == 1 && allModules().size() > 1;
    }

    private Optional<String> whyNoTestRan() {
        if (testsSkipped || testsNotCompiled) {
            return Optional.of("the tests are skipped");
        }
        if (modules().size() == 1 && project.getPackaging().equals("pom")) {
            return Optional.of("this module has no code");
        }
        if (!isOneOfManyModules()) {
            return Optional.empty();
        }
        if (SourceRoots.filesIn(SourceRoots.ofTests(project)).findAny().isEmpty()) {
            return Optional.of("this module has no tests");
        }
        return Optional.ofNullable(selectedTests).map(tests -> "no test of this module ran for -Dtest=" + tests);
    }

    private BadInputException noResults() {
        return new BadInputException(
                "No results in " + new ResultFolder(project).path() + ": no test ran with the agent."
                        + " Check that there are tests, that the prepare-agent goal runs before them, that they fork (forkCount"
                        + " is not 0), and that any <argLine> of Surefire or Failsafe starts with @{argLine}.");
    }
}
