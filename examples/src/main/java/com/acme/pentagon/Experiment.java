package com.acme.pentagon;

import com.acme.pentagon.plain.Plain;
import com.acme.pentagon.plain.PlainDouble;
import com.acme.pentagon.plain.PlainFloat;
import com.acme.pentagon.plots.Figures;
import com.acme.pentagon.simulated.SimulatedFormat;
import dev.fpe.Thresholds;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Runs the paper's pentagons in its simulated format, and then in plain float and double under the agent. */
public final class Experiment {
    private Experiment() {}

    public static void main(String[] args) {
        try {
            run(Arguments.parse(args));
        } catch (IllegalArgumentException e) {
            System.err.println("experiment: " + e.getMessage());
            System.exit(2);
        } catch (IOException e) {
            System.err.println("experiment: cannot write the plots: " + e);
            System.exit(1);
        }
    }

    private static void run(Arguments arguments) throws IOException {
        if (arguments.times() > 0 && !Plain.isAudited()) {
            throw new IllegalArgumentException("run it with -javaagent:fpe-agent.jar=packages="
                    + Plain.class.getPackageName() + ", or with times=0 for the simulation alone");
        }
        Files.createDirectories(arguments.output());
        List<Problem> problems = Problem.sample(arguments.draws(), arguments.seed(), arguments.crossing());
        NavigableMap<Integer, Sample> byErrorBits = new TreeMap<>();
        for (int bits : arguments.errorBits()) {
            byErrorBits.put(bits, Sample.of(problems, new SimulatedFormat(arguments.valueBits(), bits)::convert));
        }
        print("Simulation: %d problems, T = %d, first order", problems.size(), arguments.valueBits());
        print("%4s %7s %8s %10s %9s %10s %9s", "Te", "RTHD", "values", "k outside", "alpha", "c outside", "beta");
        byErrorBits.forEach(Experiment::printSimulation);
        new Figures(arguments.valueBits(), byErrorBits).writeTo(arguments.output());
        print("Figs. 3 to 11 are in %s", arguments.output().toAbsolutePath().normalize());

        if (arguments.times() > 0) {
            List<Problem> many =
                    Problem.sample(arguments.draws() * arguments.times(), arguments.seed(), arguments.crossing());
            print("%nUnder the agent: %d problems, RTHD = %.0e", many.size(), Thresholds.DEFAULT.rthd());
            print("%-7s %-12s %8s %10s %9s", "type", "problems", "values", "k outside", "alpha");
            printAudit("float", many, PlainFloat::convert);
            printAudit("double", many, PlainDouble::convert);
        }
    }

    private static void printSimulation(int errorBits, Sample all) {
        for (double rthd : Sample.THRESHOLDS) {
            Sample sample = all.within(rthd);
            print(
                    "%4d %7.0e %8d %10d %9.1e %10d %9.1e",
                    errorBits,
                    rthd,
                    sample.size(),
                    sample.outliers(Observation::k),
                    sample.outlierShare(Observation::k),
                    sample.outliers(Observation::c),
                    sample.outlierShare(Observation::c));
        }
    }

    private static <S extends Scalar<S>> void printAudit(
            String type, List<Problem> problems, Function<BigDecimal, S> format) {
        Sample finite = Sample.of(problems, format);
        printAudit(type, "within RTHD", finite.within(Thresholds.DEFAULT.rthd()));
        printAudit(type, "all finite", finite);
    }

    private static void printAudit(String type, String which, Sample sample) {
        print(
                "%-7s %-12s %8d %10d %9.1e",
                type, which, sample.size(), sample.outliers(Observation::k), sample.outlierShare(Observation::k));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
