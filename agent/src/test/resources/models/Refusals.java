package models;

import java.nio.DoubleBuffer;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Modelled calls that fail. Each exception and, outside streams, its whole stack trace is printed. */
public class Refusals {
    static double[] none;
    static DoubleUnaryOperator noOperator;

    public static void main(String[] args) {
        double[] some = {Check.rounded(), 0.1};
        traced(() -> Arrays.sort(none));
        traced(() -> Arrays.sort(some, 2, 1));
        traced(() -> Arrays.sort(some, 0, 3));
        traced(() -> Arrays.fill(some, -1, 1, 0.1));
        traced(() -> Arrays.copyOfRange(some, 3, 4));
        traced(() -> Arrays.setAll(some, null));
        traced(() -> Arrays.setAll(some, i -> some[i + 1]));
        traced(() -> Arrays.stream(none));
        traced(() -> Arrays.stream(some, 1, 3));
        traced(() -> Double.parseDouble("x"));
        traced(() -> ((Double) null).doubleValue());
        traced(() -> DoubleBuffer.allocate(1).put(some));
        traced(() -> DoubleBuffer.wrap(some).asReadOnlyBuffer().put(0.1));
        traced(() -> DoubleBuffer.allocate(1).put(DoubleBuffer.wrap(some)));
        traced(() -> OptionalDouble.empty().getAsDouble());
        traced(() -> OptionalDouble.empty().orElseGet(() -> some[2]));
        traced(() -> OptionalDouble.of(0.1).ifPresent(x -> some[2] = x));
        traced(() -> Arrays.stream(some).map(noOperator));
        traced(() -> Arrays.stream(some).reduce(0, null));
        traced(() -> DoubleStream.iterate(0.1, noOperator));
        traced(() -> DoubleStream.generate(null));
        DoubleStream used = Arrays.stream(some);
        used.sum();
        named(used::sum);
        named(() -> Arrays.stream(some).map(x -> some[2]).sum());
        DoubleStream.Builder built = DoubleStream.builder();
        built.build();
        traced(() -> built.add(0.1));
    }

    static void traced(Runnable action) {
        try {
            action.run();
            throw new AssertionError("no exception");
        } catch (RuntimeException e) {
            e.printStackTrace(System.out);
        }
    }

    static void named(Runnable action) {
        try {
            action.run();
            throw new AssertionError("no exception");
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}
