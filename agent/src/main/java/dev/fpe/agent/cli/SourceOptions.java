package dev.fpe.agent.cli;

import dev.fpe.agent.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the source files are. */
final class SourceOptions {
    @Option(
            names = "--sources",
            paramLabel = "DIR",
            description = "A folder with source files at any depth; may be repeated. Turns on fpe:ignore comments.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "The folder that paths are given from. Default: the Git checkout around the sources.")
    private @Nullable Path root;

    Sources sources() {
        return new Sources(folders, root);
    }
}
