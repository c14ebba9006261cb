package dev.fpe.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A way to start a JVM of this JDK. */
record Jvm(List<String> flags) {
    private static final String PACKAGES =
            "com.acme.bench:jnt.scimark2:org.apache.commons.math3:org.joml:org.ejml:org.locationtech.jts";

    static final Jvm PLAIN = new Jvm(List.of());
    static final Jvm AUDITED =
            PLAIN.with("-javaagent:" + System.getProperty("fpe.agent") + "=log=off,packages=" + PACKAGES);

    record Round(double millis, double allocatedBytes) {}

    Jvm with(String flag) {
        List<String> more = new ArrayList<>(flags);
        more.add(flag);
        return new Jvm(more);
    }

    Round measure(String workload, int threads) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(WorkloadBenchmark.class.getName())
                        .param("name", workload)
                        .threads(threads)
                        .jvmArgs(flags.toArray(String[]::new))
                        // A heap that is already mapped keeps page faults out of so short a run.
                        .jvmArgsAppend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return new Round(
                result.getPrimaryResult().getScore(),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }

    /** Runs a program to its end, and returns what it printed. */
    String run(Class<?> program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("this command failed: " + String.join(" ", command));
        }
        return output.strip();
    }
}
