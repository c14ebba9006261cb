package dev.fpe.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out whether the tests are set to run on a JVM that is too old for the agent. */
final class TestJvm {
    private static final int OLDEST = 17;
    private static final Pattern RELEASE = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");
    private static final Pattern VERSION = Pattern.compile("(?:1\\.)?(\\d{1,4})(?:\\.\\d+)*");

    private TestJvm() {}

    /** Takes the {@code java} executable that Surefire's {@code jvm} or a toolchain names. */
    static Optional<String> faultOf(String executable) {
        try {
            Path release = Path.of(executable)
                    .toRealPath()
                    .resolveSibling("../release")
                    .normalize();
            Matcher version = RELEASE.matcher(Files.readString(release));
            return version.find() ? faultOf(Integer.parseInt(version.group(1)), executable) : Optional.empty();
        } catch (IOException | InvalidPathException unknown) {
            return Optional.empty();
        }
    }

    /** Takes the version that Surefire's {@code jdkToolchain} asks for. A range tells nothing for sure. */
    static Optional<String> faultOfVersion(String wanted) {
        Matcher version = VERSION.matcher(wanted);
        return version.matches() ? faultOf(Integer.parseInt(version.group(1)), "jdkToolchain") : Optional.empty();
    }

    private static Optional<String> faultOf(int version, String source) {
        return Optional.of("The tests are set to run on Java " + version + " (" + source + "), and the agent needs "
                        + OLDEST
                        + " or newer, so their JVM will not start. Run them on a newer one, or pass -Dfpe.skip.")
                .filter(fault -> version < OLDEST);
    }
}
