package dev.fpe.agent.testing;

import dev.fpe.results.Results;
import dev.fpe.results.io.InputFiles;
import dev.fpe.results.io.OutputFiles;
import dev.fpe.results.json.ResultWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A user's folder, in which the shaded jar runs as the command line. */
public record Checkout(Path folder) {
    public Checkout {
        OutputFiles.write(folder.resolve(".git"), out -> {});
    }

    public Path file(String path) {
        return folder.resolve(path);
    }

    public void write(String path, String text) {
        OutputFiles.write(file(path), out -> out.write(text));
    }

    public void write(String path, Results results) {
        OutputFiles.write(file(path), out -> ResultWriter.write(results, out));
    }

    public String read(String path) {
        return InputFiles.read(file(path), 64);
    }

    /** Words are separated by spaces. */
    public Run fpe(String words, String... jvmFlags) {
        List<String> command = new ArrayList<>(List.of(Jdk.current().tool("java")));
        command.addAll(List.of(jvmFlags));
        command.addAll(List.of("-jar", Jars.agent().toString()));
        command.addAll(List.of(words.split(" ", -1)));
        return Run.of(folder, command);
    }
}
