package dev.fpe.internal.models;

import dev.fpe.internal.calls.Announcements;
import dev.fpe.internal.calls.Calls;
import dev.fpe.internal.heap.BoxShadows;
import java.util.DoubleSummaryStatistics;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** Stand-ins for the collectors that add up doubles. The JDK's collector does the adding, with a total beside it. */
public final class SummingCollectors {
    private static final int MAPPER =
            Announcements.tokenOf("applyAsDouble(Ljava/lang/Object;)D") + Announcements.EXACT_ARGUMENTS;

    private SummingCollectors() {}

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<T> mapper, int site) {
        return beside(
                Collectors.summingDouble(Double::doubleValue),
                mapper,
                (total, sum) -> BoxShadows.attach(sum, total.errorOfSum(sum, site)),
                site);
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<T> mapper, int site) {
        return beside(
                Collectors.averagingDouble(Double::doubleValue),
                mapper,
                (total, average) -> BoxShadows.attach(average, total.errorOfAverage(average, site)),
                site);
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<T> mapper, int site) {
        return beside(
                Collectors.summarizingDouble(Double::doubleValue),
                mapper,
                (total, statistics) -> Accumulators.totalOf(statistics).add(total),
                site);
    }

    private static <T, A, R> Collector<T, Both<A>, R> beside(
            Collector<Double, A, R> plain, ToDoubleFunction<T> mapper, BiConsumer<Total, R> attach, int site) {
        return Collector.of(
                () -> new Both<>(plain.supplier().get(), new Total()),
                (both, element) -> {
                    long channel = Calls.call(MAPPER);
                    double value = mapper.applyAsDouble(element);
                    both.total.add(value, Calls.result(value, channel, site));
                    plain.accumulator().accept(both.plain, value);
                },
                (left, right) -> {
                    left.total.add(right.total);
                    return new Both<>(plain.combiner().apply(left.plain, right.plain), left.total);
                },
                both -> {
                    R result = plain.finisher().apply(both.plain);
                    attach.accept(both.total, result);
                    return result;
                });
    }

    private record Both<A>(A plain, Total total) {}
}
