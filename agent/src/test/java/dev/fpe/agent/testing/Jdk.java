package dev.fpe.agent.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JDK to fork. */
public record Jdk(int version, Path home) {
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    public static Jdk current() {
        return new Jdk(Runtime.version().feature(), Path.of(System.getProperty("java.home")));
    }

    /** The JDK that runs the tests, and the newest one installed beside it if that is newer. */
    public static List<Jdk> all() {
        Jdk newest = newest();
        return newest.version > current().version ? List.of(current(), newest) : List.of(current());
    }

    public static Jdk newest() {
        TreeMap<Integer, Jdk> found = new TreeMap<>();
        try (Stream<Path> siblings = Files.list(current().home.getParent())) {
            for (Path home : siblings.toList()) {
                Path release = home.resolve("release");
                Matcher version = VERSION.matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
                if (version.find() && Files.isExecutable(home.resolve("bin/javac"))) {
                    found.put(Integer.parseInt(version.group(1)), new Jdk(Integer.parseInt(version.group(1)), home));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        found.put(current().version, current());
        return found.lastEntry().getValue();
    }

    public String tool(String name) {
        return home.resolve("bin").resolve(name).toString();
    }

    @Override
    public String toString() {
        return "JDK " + version;
    }
}
