package models;

import static models.Check.*;

import java.util.*;
import java.util.stream.*;

public class Pipelines {
    public static void main(String[] args) {
        sources();
        stages();
        ends();
        collectors();
        inParallel();
    }

    static DoubleStream two() {
        return DoubleStream.of(rounded(), 0.1);
    }

    static void first(DoubleStream stream) {
        is(stream.findFirst().orElseThrow());
    }

    static void sources() {
        first(DoubleStream.of(rounded()));
        first(Arrays.stream(new double[] {1, rounded()}, 1, 2));
        first(DoubleStream.generate(Check::rounded));
        first(DoubleStream.iterate(BIG, x -> x + 0.35).skip(2));
        first(DoubleStream.iterate(BIG, x -> x < 2 * BIG, x -> x + 0.35).skip(2));
        first(DoubleStream.builder().add(1).add(rounded()).build().skip(1));
        first(DoubleStream.concat(DoubleStream.empty(), two()));
        first(Stream.of(rounded()).mapToDouble(Double::doubleValue));
        first(Stream.of("0.7").mapToDouble(Double::parseDouble).map(x -> x + BIG));
        first(IntStream.of(7).mapToDouble(i -> BIG + i / 10.0));
        first(LongStream.of(7).mapToDouble(i -> BIG + i / 10.0));
        first(IntStream.of(7).asDoubleStream().map(x -> BIG + x / 10));
        first(Stream.of(new double[][] {{rounded()}}).flatMapToDouble(Arrays::stream));
        first(Stream.of(BIG).mapMultiToDouble((x, out) -> out.accept(x + 0.7)));
    }

    static void stages() {
        first(two().map(Math::abs));
        first(two().filter(x -> x > 1).peek(x -> Math.sqrt(x)).takeWhile(x -> x > 1).limit(1));
        first(two().sorted().dropWhile(x -> x < 1));
        first(two().distinct());
        first(two().flatMap(x -> DoubleStream.of(x, 1)));
        first(two().mapMulti((x, out) -> out.accept(x)));
        first(two().boxed().sorted(Comparator.reverseOrder()).mapToDouble(x -> x));
        first(two().mapToObj(x -> new double[] {x}).mapToDouble(array -> array[0]));
        two().limit(1).mapToInt(x -> { is(x); return 0; }).sum();
        two().limit(1).mapToLong(x -> { is(x); return 0; }).sum();
    }

    static void ends() {
        is(two().sum(), "1000000000000000.8");
        is(two().average().orElseThrow(), "500000000000000.4");
        is(two().reduce(0.1, Double::sum), "1000000000000000.9");
        is(two().reduce((a, b) -> a - b).orElseThrow(), "1000000000000000.6");
        is(two().max().orElseThrow());
        is(two().min().orElseThrow(), "0.1");
        is(two().findAny().orElseThrow());
        is(two().toArray()[0]);
        is(two().summaryStatistics().getSum(), "1000000000000000.8");
        is(two().boxed().toList().get(0));
        is(two().boxed().reduce(0.0, Double::sum), "1000000000000000.8");
        is(two().collect(ArrayList<Double>::new, List::add, List::addAll).get(0));
        two().limit(1).forEach(x -> is(x));
        two().limit(1).forEachOrdered(x -> is(x));
        two().anyMatch(x -> { is(x); return true; });
    }

    static void collectors() {
        List<Double> terms = List.of(BIG, 0.7);
        is(terms.stream().collect(Collectors.summingDouble(x -> x)));
        is(terms.stream().collect(Collectors.averagingDouble(Double::doubleValue)), "500000000000000.35");
        is(terms.stream().collect(Collectors.summarizingDouble(x -> x)).getSum());
        is(terms.stream().collect(Collectors.groupingBy(x -> "all", Collectors.summingDouble(x -> x))).get("all"));
        is(terms.stream().collect(Collectors.toMap(x -> "all", x -> x, Double::sum)).get("all"));
    }

    static void inParallel() {
        double[] many = IntStream.range(0, 10_000).parallel().mapToDouble(i -> 1e9 + i + 0.7).toArray();
        is(many[5_000], "1000005000.7");
        is(Arrays.stream(many, 1, 10_000).parallel().sum(), "9999050001999.3");
        is(Arrays.stream(many).parallel().map(x -> x / 3).reduce(0, Double::sum), "3333350000666.6666666666666667");
        is(Arrays.stream(many).parallel().map(x -> -x).sorted().toArray()[0], "-1000009999.7");
        is(Arrays.stream(many).parallel().max().orElseThrow(), "1000009999.7");
        is(Arrays.stream(many).boxed().parallel().collect(Collectors.summingDouble(x -> x / 7)), "1428578571714.2857142857142857");
    }
}
