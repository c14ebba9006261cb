package dev.fpe.benchmarks;

import static dev.fpe.benchmarks.Jvm.AUDITED;
import static dev.fpe.benchmarks.Jvm.PLAIN;

import com.acme.bench.Cliffs;
import com.acme.bench.Growth;
import com.acme.bench.Small;
import dev.fpe.benchmarks.Jvm.Round;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the tables of docs/performance.md. The arguments choose among them. */
public final class Main {
    private static final List<String> PARTS = List.of("slowdown", "cliffs", "threads", "start-up", "growth");
    private static final List<String> WORKLOADS = List.of(
            "scalar",
            "bodies",
            "functions",
            "compensated",
            "scimark-fft",
            "scimark-sor",
            "scimark-lu",
            "ejml-multiply",
            "math3-ode",
            "joml",
            "jts");
    private static final int STARTS = 15;
    private static final int COLD_RUNS = 3;

    private Main() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        List<String> chosen = args.length == 0 ? PARTS : List.of(args);
        if (!PARTS.containsAll(chosen)) {
            System.err.println("benchmarks: " + chosen + " names a part that is not among " + PARTS);
            System.exit(2);
        }
        for (String part : chosen) {
            row("%n%s on JDK %s", part, Runtime.version());
            switch (part) {
                case "slowdown" -> slowdown();
                case "cliffs" -> cliffs();
                case "threads" -> threads();
                case "start-up" -> startUp();
                default -> growth();
            }
        }
    }

    private static void slowdown() throws RunnerException {
        row("%-14s %9s %8s %8s %14s %14s", "workload", "plain ms", "audited", "no FMA", "plain bytes", "audited bytes");
        double logs = 0;
        double logsWithoutFma = 0;
        for (String workload : WORKLOADS) {
            Round plain = PLAIN.measure(workload, 1);
            Round audited = AUDITED.measure(workload, 1);
            double ratio = audited.millis() / plain.millis();
            double withoutFma = AUDITED.with("-XX:-UseFMA").measure(workload, 1).millis() / plain.millis();
            logs += Math.log(ratio);
            logsWithoutFma += Math.log(withoutFma);
            row(
                    "%-14s %9.2f %7.1fx %7.1fx %,14.0f %,14.0f",
                    workload, plain.millis(), ratio, withoutFma, plain.allocatedBytes(), audited.allocatedBytes());
        }
        int count = WORKLOADS.size();
        row("%-24s %7.1fx %7.1fx", "geometric mean", Math.exp(logs / count), Math.exp(logsWithoutFma / count));
    }

    private static void cliffs() throws IOException, InterruptedException {
        row("%-14s %9s %8s", "program", "plain ms", "audited");
        for (String program : List.of("boxes", "lost-values", "small-arrays", "long-methods", "small-matrices")) {
            double plain = medianMillis(PLAIN, COLD_RUNS, Cliffs.class, program);
            row("%-14s %9.0f %7.1fx", program, plain, medianMillis(AUDITED, COLD_RUNS, Cliffs.class, program) / plain);
        }
    }

    private static void threads() throws RunnerException {
        row("%-14s %8s %8s %6s", "speed-up of 2", "plain", "audited", "kept");
        for (String workload : List.of("scalar", "bodies", "compensated", "cancellations", "ejml-multiply", "joml")) {
            double plain = speedUp(PLAIN, workload);
            double audited = speedUp(AUDITED, workload);
            row("%-14s %8.2f %8.2f %5.0f%%", workload, plain, audited, 100 * audited / plain);
        }
    }

    private static double speedUp(Jvm jvm, String workload) throws RunnerException {
        return 2 * jvm.measure(workload, 1).millis() / jvm.measure(workload, 2).millis();
    }

    private static void startUp() throws IOException, InterruptedException {
        double plain = medianMillis(PLAIN, STARTS, Small.class);
        double audited = medianMillis(AUDITED, STARTS, Small.class);
        row("plain %.0f ms, audited %.0f ms, added %.0f ms", plain, audited, audited - plain);
    }

    private static double medianMillis(Jvm jvm, int runs, Class<?> program, String... arguments)
            throws IOException, InterruptedException {
        long[] times = new long[runs];
        for (int i = 0; i < runs; i++) {
            long start = System.nanoTime();
            jvm.run(program, arguments);
            times[i] = System.nanoTime() - start;
        }
        Arrays.sort(times);
        return times[runs / 2] / 1e6;
    }

    private static void growth() throws IOException, InterruptedException {
        row("%-14s %11s %9s %11s %9s %11s", "shape", "size", "plain ms", "audited ms", "plain MB", "audited MB");
        growth("doubles", 5_000_000);
        growth("floats", 5_000_000);
        growth("arrays", 200_000);
        growth("classes", 2_000);
        growth("other-classes", 2_000);
    }

    private static void growth(String shape, int smaller) throws IOException, InterruptedException {
        for (int size : List.of(smaller, 10 * smaller)) {
            double[] plain = millisAndMegabytes(PLAIN, shape, size);
            double[] audited = millisAndMegabytes(AUDITED, shape, size);
            row("%-14s %,11d %9.0f %11.0f %9.1f %11.1f", shape, size, plain[0], audited[0], plain[1], audited[1]);
        }
    }

    private static double[] millisAndMegabytes(Jvm jvm, String shape, int size)
            throws IOException, InterruptedException {
        return Arrays.stream(jvm.run(Growth.class, shape, String.valueOf(size)).split(" ", -1))
                .mapToDouble(figure -> Long.parseLong(figure) / 1e6)
                .toArray();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void row(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
