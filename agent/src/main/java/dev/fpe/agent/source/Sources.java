package dev.fpe.agent.source;

import dev.fpe.agent.results.Location;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The source files in the folders that the user gave. The first folder that has a file wins. */
public final class Sources {
    private static final int FILES_IN_MEMORY = 32;

    private record Place(String path, @Nullable Path file) {}

    private final List<SourceFolder> folders;
    private final Map<SourceName, Place> places = new HashMap<>();
    private final Map<Path, SourceFile> recentlyRead = new LinkedHashMap<>(FILES_IN_MEMORY, 0.75f, true);

    public Sources(List<Path> folders, @Nullable Path repositoryRoot) {
        this.folders = folders.stream()
                .map(folder -> new SourceFolder(folder, repositoryRoot))
                .toList();
    }

    public boolean wereGiven() {
        return !folders.isEmpty();
    }

    public boolean has(Location location) {
        return place(location).file() != null;
    }

    /** The file's path within the repository; for a file that was not found, its package's folders and its name. */
    public String path(Location location) {
        return place(location).path();
    }

    public Optional<SourceFile> read(Location location) {
        Path file = place(location).file();
        if (file == null) {
            return Optional.empty();
        }
        SourceFile source = recentlyRead.computeIfAbsent(file, SourceFile::read);
        if (recentlyRead.size() > FILES_IN_MEMORY) {
            recentlyRead.remove(recentlyRead.keySet().iterator().next());
        }
        return Optional.of(source);
    }

    private Place place(Location location) {
        return places.computeIfAbsent(SourceName.of(location), this::search);
    }

    private Place search(SourceName name) {
        for (SourceFolder folder : folders) {
            Optional<Path> file = folder.find(name);
            if (file.isPresent()) {
                return new Place(folder.repositoryPath(file.get()), file.get());
            }
        }
        return new Place(name.conventionalPath(), null);
    }
}
