package dev.fpe.reports.source;

import dev.fpe.results.Location;
import dev.fpe.results.TestClasses;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The source files in the folders that the user gave. */
public final class Sources {
    private static final int FILES_IN_MEMORY = 32;
    private static final Pattern TEST_FOLDER = Pattern.compile("(?:^|/)(?:tests?|\\w+Test)/");

    private record Place(String path, Path file) {}

    private final List<SourceFolder> folders;
    private final int ownFolders;
    private final Map<SourceName, List<Place>> namesakes = new HashMap<>();
    private final Map<Location, List<Place>> holders = new HashMap<>();
    private final Map<Path, SourceFile> recentlyRead = new LinkedHashMap<>(FILES_IN_MEMORY, 0.75f, true);

    public Sources(List<Path> folders, @Nullable Path repositoryRoot) {
        this(folders, folders.size(), repositoryRoot);
    }

    /** So many of the first folders are the module's own. A class in those hides one of the same name in the others. */
    public Sources(List<Path> folders, int ownFolders, @Nullable Path repositoryRoot) {
        this.folders = folders.stream()
                .map(folder -> new SourceFolder(folder, repositoryRoot))
                .toList();
        this.ownFolders = ownFolders;
    }

    public boolean wereGiven() {
        return !folders.isEmpty();
    }

    public String repositoryName() {
        return folders.isEmpty() ? "" : folders.get(0).repositoryName();
    }

    /** The paths of the module's own source files that name a floating-point type, are no tests, and hold none of these classes. */
    public List<String> withFloatingPointBeyond(List<Location> classes) {
        Set<SourceName> known = classes.stream().map(SourceName::of).collect(Collectors.toSet());
        Set<String> paths = new TreeSet<>();
        for (SourceFolder folder : folders.subList(0, ownFolders)) {
            folder.files().filter(SourceFile::isSource).forEach(file -> {
                String name = String.valueOf(file.getFileName());
                String path = folder.repositoryPath(file);
                if (!TEST_FOLDER.matcher(path).find()
                        && !TestClasses.holdOrHelp(name.substring(0, name.lastIndexOf('.')))
                        && SourceFile.fits(file)) {
                    SourceFile source = SourceFile.read(file);
                    if (!known.contains(new SourceName(source.packageName(), name)) && source.namesFloatingPoint()) {
                        paths.add(path);
                    }
                }
            });
        }
        return List.copyOf(paths);
    }

    public boolean has(Location location) {
        return !placesOf(location).isEmpty();
    }

    /** The file's path within the repository; for a file that was not found, its package's folders and its name. */
    public String path(Location location) {
        return has(location)
                ? placesOf(location).get(0).path()
                : SourceName.of(location).conventionalPath();
    }

    public Optional<Path> file(Location location) {
        return placesOf(location).stream().findFirst().map(Place::file);
    }

    /** The first file, where several could hold the line. */
    public Optional<SourceFile> read(Location location) {
        return placesOf(location).stream().findFirst().map(this::read);
    }

    /** Where several files could hold the line, a comment counts only if each has one. */
    public Optional<String> ignoreReason(Location location) {
        boolean inAll = placesOf(location).stream()
                .allMatch(place -> read(place).ignoreReason(location.line()).isPresent());
        return read(location).filter(source -> inAll).flatMap(source -> source.ignoreReason(location.line()));
    }

    /** The paths of the files that could each hold the line, if there are several. */
    public List<String> rivals(Location location) {
        List<Place> places = placesOf(location);
        return places.size() > 1 ? places.stream().map(Place::path).toList() : List.of();
    }

    private SourceFile read(Place place) {
        SourceFile source = recentlyRead.computeIfAbsent(place.file(), SourceFile::read);
        if (recentlyRead.size() > FILES_IN_MEMORY) {
            recentlyRead.remove(recentlyRead.keySet().iterator().next());
        }
        return source;
    }

    private List<Place> placesOf(Location location) {
        List<Place> all = namesakes.computeIfAbsent(SourceName.of(location), this::search);
        return all.size() <= 1 ? all : holders.computeIfAbsent(location, unknown -> thatHold(location, all));
    }

    private List<Place> search(SourceName name) {
        Map<Path, Place> found = new LinkedHashMap<>();
        for (int i = 0; i < folders.size() && (i != ownFolders || found.isEmpty()); i++) {
            for (Path file : folders.get(i).find(name)) {
                found.putIfAbsent(file, new Place(folders.get(i).repositoryPath(file), file));
            }
        }
        return List.copyOf(found.values());
    }

    /** Tells files of one name and package apart, as those of main and test, by the class, the method and the line. */
    private List<Place> thatHold(Location location, List<Place> all) {
        String simpleName = location.className().substring(location.className().lastIndexOf('.') + 1);
        List<Place> left = all;
        for (String type : simpleName.split("\\$", -1)) {
            left = narrowed(left, source -> source.declares(type));
        }
        left = narrowed(
                left,
                source -> location.line() == 0 || !source.code(location.line()).isEmpty());
        String method =
                location.method().replaceFirst("^(?:lambda|\\$anonfun)\\$", "").split("\\$", -1)[0];
        return narrowed(
                left, source -> source.mentions(method, location.line() > 0 ? location.line() : Integer.MAX_VALUE));
    }

    /** A sign that no file shows says nothing. */
    private List<Place> narrowed(List<Place> places, Predicate<SourceFile> sign) {
        List<Place> showing = places.size() == 1
                ? places
                : places.stream().filter(place -> sign.test(read(place))).toList();
        return showing.isEmpty() ? places : showing;
    }
}
