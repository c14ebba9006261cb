package dev.fpe.maven;

import dev.fpe.agent.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds a project's packages in its sources: the agent is set up before there are classes. */
final class Packages {

    private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");

    private Packages() {}

    /** Sorted, and without those that lie within another: the agent audits subpackages anyway. */
    static List<String> in(List<Path> sourceRoots) {
        List<String> declared = SourceRoots.filesIn(sourceRoots)
                .map(file -> SourceFile.read(file).packageName())
                .filter(name -> NAME.matcher(name).matches())
                .distinct()
                .sorted()
                .toList();
        List<String> outermost = new ArrayList<>();
        for (String name : declared) {
            if (outermost.stream().noneMatch(outer -> name.startsWith(outer + "."))) {
                outermost.add(name);
            }
        }
        return outermost;
    }
}
