package dev.fpe.reports.files;

import dev.fpe.results.io.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the files and folders that a user names into a list of result files. */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Each file once, however often it was named.
     *
     * @param passedOver files that are no results even if a folder holds them: the command's outputs and its baseline
     */
    public static List<Path> find(List<Path> named, List<Path> passedOver) {
        Map<Path, Path> byRealPath = new TreeMap<>();
        for (Path path : named) {
            List<Path> files = Files.isDirectory(path) ? new ArrayList<>(in(path)) : new ArrayList<>(List.of(path));
            if (Files.isDirectory(path)) {
                files.removeIf(file -> isAmong(file, passedOver));
            }
            files.forEach(file -> byRealPath.putIfAbsent(realPath(file), file));
        }
        if (byRealPath.isEmpty()) {
            String places = named.stream().map(Path::toString).collect(Collectors.joining(", "));
            throw new BadInputException(
                    "no result files (*.json) in " + places + "; did the tests run with the agent?");
        }
        return List.copyOf(byRealPath.values());
    }

    /** Subfolders count, because CI services unpack each shard into one of its own. Linked ones do not. */
    public static List<Path> in(Path folder) {
        Path real = realPath(folder);
        try (Stream<Path> paths = Files.walk(real)) {
            return paths.filter(ResultFiles::isResultFile)
                    .map(file -> folder.resolve(real.relativize(file)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.cannotRead(folder, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.cannotRead(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    public static boolean isAmong(Path file, List<Path> others) {
        return others.stream()
                .filter(Files::isRegularFile)
                .anyMatch(other -> realPath(other).equals(realPath(file)));
    }

    /** Names that start with a dot are not ours: macOS leaves "._name.json" in archives. */
    private static boolean isResultFile(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".json") && !name.startsWith(".") && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    private static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw BadInputException.cannotRead(path, e);
        }
    }
}
