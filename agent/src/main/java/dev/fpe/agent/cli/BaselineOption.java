package dev.fpe.agent.cli;

import dev.fpe.agent.baseline.BaselineEntry;
import dev.fpe.agent.baseline.BaselineFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which findings are accepted already. */
final class BaselineOption {
    @Option(names = "--baseline", paramLabel = "FILE", description = "Accepts the findings in this baseline.")
    private @Nullable Path file;

    @Nullable
    Path file() {
        return file;
    }

    List<BaselineEntry> entries() {
        return file == null ? List.of() : BaselineFile.read(file);
    }
}
