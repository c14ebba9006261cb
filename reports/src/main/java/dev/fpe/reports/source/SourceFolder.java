package dev.fpe.reports.source;

import dev.fpe.results.io.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files at any depth of one folder. Links are not followed, so nothing outside it can be found. */
public final class SourceFolder {
    private static final Comparator<Path> SHALLOW_FIRST =
            Comparator.comparingInt(Path::getNameCount).thenComparing(Comparator.naturalOrder());

    private final Path folder;
    private final Path repository;
    private final Map<String, List<Path>> filesByName = new HashMap<>();

    private final Map<String, Map<String, List<Path>>> byNameAndPackage = new HashMap<>();

    /** Reports give paths from the repository's root, which is searched for if null. */
    public SourceFolder(Path given, @Nullable Path repositoryRoot) {
        folder = realFolder(given);
        repository = repositoryRoot == null ? findRepository(folder) : realFolder(repositoryRoot);
        if (!folder.startsWith(repository)) {
            throw new BadInputException(given, "is outside the repository's root, " + repositoryRoot);
        }
        try {
            Files.walkFileTree(folder, new Indexer());
        } catch (IOException e) {
            throw BadInputException.cannotRead(given, e);
        }
        filesByName.values().forEach(files -> files.sort(SHALLOW_FIRST));
    }

    public Stream<Path> files() {
        return filesByName.values().stream().flatMap(List::stream);
    }

    /** The files that declare the package, wherever they lie, as Kotlin and Scala allow. Each is read once. */
    List<Path> find(SourceName name) {
        Map<String, List<Path>> byPackage = byNameAndPackage.computeIfAbsent(name.file(), this::byPackage);
        List<Path> declaring = byPackage.get(name.packageName());
        if (declaring != null || name.file().endsWith(".java")) {
            return declaring != null ? declaring : List.of();
        }
        // A package object of Scala declares only the packages around it, so its place must say the rest.
        String outer =
                name.packageName().substring(0, Math.max(0, name.packageName().lastIndexOf('.')));
        return Stream.of(outer, "")
                .distinct()
                .flatMap(declared -> byPackage.getOrDefault(declared, List.of()).stream())
                .filter(file ->
                        !name.packageName().isEmpty() && withSlashes(file).endsWith("/" + name.conventionalPath()))
                .toList();
    }

    private Map<String, List<Path>> byPackage(String fileName) {
        return filesByName.getOrDefault(fileName, List.of()).stream()
                .collect(Collectors.groupingBy(file -> SourceFile.read(file).packageName()));
    }

    String repositoryName() {
        return Objects.toString(repository.getFileName(), "");
    }

    String repositoryPath(Path file) {
        return withSlashes(repository.relativize(file));
    }

    private static String withSlashes(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    private static Path findRepository(Path folder) {
        for (Path ancestor = folder; ancestor != null; ancestor = ancestor.getParent()) {
            if (Files.exists(ancestor.resolve(".git"))) {
                return ancestor;
            }
        }
        Path workingFolder = realFolder(Path.of(""));
        return folder.startsWith(workingFolder) && workingFolder.getParent() != null ? workingFolder : folder;
    }

    private static Path realFolder(Path path) {
        if (Files.isRegularFile(path)) {
            throw new BadInputException(path, "is a file, not a folder");
        }
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw BadInputException.cannotRead(path, e);
        }
    }

    private final class Indexer extends SimpleFileVisitor<Path> {
        @Override
        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            return isHidden(directory) && !directory.equals(folder)
                    ? FileVisitResult.SKIP_SUBTREE
                    : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !isHidden(file)) {
                filesByName
                        .computeIfAbsent(file.getFileName().toString(), name -> new ArrayList<>())
                        .add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        /** What we may not enter is reported later, as sources that were not found. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            return FileVisitResult.CONTINUE;
        }

        private static boolean isHidden(Path path) {
            return String.valueOf(path.getFileName()).startsWith(".");
        }
    }
}
