package dev.fpe.internal.models;

import dev.fpe.internal.calls.Announcements;
import dev.fpe.internal.calls.Calls;
import dev.fpe.internal.calls.Channels;
import dev.fpe.internal.calls.InFlight;
import dev.fpe.internal.heap.ArrayShadows;
import dev.fpe.internal.heap.BoxShadows;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import jdk.internal.vm.annotation.Hidden;
import org.jspecify.annotations.Nullable;

/**
 * Stand-ins for the ends of {@code DoubleStream}. Each lets the JDK compute the values, in the same order,
 * and only watches them go by.
 */
public final class Streams {
    private static final int BINARY = Announcements.tokenOf("applyAsDouble(DD)D") + Announcements.ARGUMENT_ERRORS;

    private Streams() {}

    @Hidden
    public static Stream<Double> boxed(DoubleStream stream, int site) {
        return isJdk(stream)
                ? stream.boxed().peek(box -> BoxShadows.attach(box, take(box).error()))
                : stream.boxed();
    }

    @Hidden
    public static DoubleStream sorted(DoubleStream stream, int site) {
        if (!isJdk(stream)) {
            return stream.sorted();
        }
        Series series = Series.inAnyOrder();
        return stream.peek(x -> series.add(x, take(x).error())).sorted().peek(x -> put(new Term(x, series.next(x))));
    }

    @Hidden
    public static double[] toArray(DoubleStream stream, int site) {
        Series series = isJdk(stream) && stream.isParallel() ? Series.inAnyOrder() : Series.inOrder();
        double[] array = watched(stream, x -> series.add(x, take(x).error())).toArray();
        for (int i = 0; series.holdsErrors() && i < array.length; i++) {
            ArrayShadows.store(array, i, array[i], series.next(array[i]));
        }
        return array;
    }

    @Hidden
    public static double sum(DoubleStream stream, int site) {
        Total total = new Total();
        double sum = totalled(stream, total).sum();
        return answer(new Term(sum, total.errorOfSum(sum, site)));
    }

    @Hidden
    public static OptionalDouble average(DoubleStream stream, int site) {
        Total total = new Total();
        OptionalDouble average = totalled(stream, total).average();
        if (isJdk(stream) && average.isPresent()) {
            BoxShadows.attach(average, total.errorOfAverage(average.getAsDouble(), site));
        }
        return average;
    }

    @Hidden
    public static DoubleSummaryStatistics summaryStatistics(DoubleStream stream, int site) {
        Total total = new Total();
        DoubleSummaryStatistics statistics = totalled(stream, total).summaryStatistics();
        if (isJdk(stream)) {
            Accumulators.totalOf(statistics).add(total);
        }
        return statistics;
    }

    @Hidden
    public static double reduce(
            DoubleStream stream, double start, double startError, DoubleBinaryOperator op, int site) {
        if (!isJdk(stream) || op == null) {
            return stream.reduce(start, op);
        }
        return answer(terms(stream).reduce(new Term(start, startError), lifted(op, site)));
    }

    @Hidden
    public static OptionalDouble reduce(DoubleStream stream, DoubleBinaryOperator op, int site) {
        return isJdk(stream) && op != null ? optional(terms(stream).reduce(lifted(op, site))) : stream.reduce(op);
    }

    @Hidden
    public static OptionalDouble min(DoubleStream stream, int site) {
        return isJdk(stream) ? optional(terms(stream).reduce((a, b) -> extreme(a, b, false, site))) : stream.min();
    }

    @Hidden
    public static OptionalDouble max(DoubleStream stream, int site) {
        return isJdk(stream) ? optional(terms(stream).reduce((a, b) -> extreme(a, b, true, site))) : stream.max();
    }

    @Hidden
    public static OptionalDouble findFirst(DoubleStream stream, int site) {
        return isJdk(stream) ? optional(terms(stream).findFirst()) : stream.findFirst();
    }

    @Hidden
    public static OptionalDouble findAny(DoubleStream stream, int site) {
        return isJdk(stream) ? optional(terms(stream).findAny()) : stream.findAny();
    }

    static boolean isJdk(@Nullable Object stream) {
        return stream != null && stream.getClass().getClassLoader() == null;
    }

    static Term take(double value) {
        return new Term(value, InFlight.take(value));
    }

    static double put(Term element) {
        return InFlight.put(element.value(), element.error());
    }

    private static DoubleStream watched(DoubleStream stream, DoubleConsumer watcher) {
        return isJdk(stream) ? stream.peek(watcher) : stream;
    }

    private static DoubleStream totalled(DoubleStream stream, Total total) {
        return watched(stream, x -> total.add(x, take(x).error()));
    }

    private static Stream<Term> terms(DoubleStream stream) {
        return stream.mapToObj(Streams::take);
    }

    private static BinaryOperator<Term> lifted(DoubleBinaryOperator op, int site) {
        return (a, b) -> {
            long channel = Calls.call(BINARY, site);
            Calls.pass(channel, a.value(), a.error(), 0);
            Calls.pass(channel, b.value(), b.error(), 1);
            double result = op.applyAsDouble(a.value(), b.value());
            return new Term(result, Calls.result(result, channel, site));
        };
    }

    private static Term extreme(Term a, Term b, boolean greatest, int site) {
        double result = greatest ? Math.max(a.value(), b.value()) : Math.min(a.value(), b.value());
        return new Term(
                result,
                greatest
                        ? Selections.max(a.value(), a.error(), b.value(), b.error(), result, site)
                        : Selections.min(a.value(), a.error(), b.value(), b.error(), result, site));
    }

    private static OptionalDouble optional(Optional<Term> found) {
        if (found.isEmpty()) {
            return OptionalDouble.empty();
        }
        OptionalDouble optional = OptionalDouble.of(found.get().value());
        BoxShadows.attach(optional, found.get().error());
        return optional;
    }

    private static double answer(Term result) {
        Calls.give(result.value(), result.error(), Channels.current(0), Announcements.EXACT_ARGUMENTS, 0);
        return result.value();
    }
}
