package app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Prints a line for each seeded random pipeline: its steps, its result's bits or its exception, and how lazy it was. */
public class Piping {
    private final Random random;
    private final StringBuilder steps = new StringBuilder();
    private final AtomicInteger calls = new AtomicInteger();
    private final boolean parallel;

    Piping(long seed) {
        random = new Random(seed * 0x9e3779b97f4a7c15L);
        parallel = random.nextBoolean();
    }

    int pick(String family, int choices) {
        int choice = random.nextInt(choices);
        steps.append(family).append(choice).append(' ');
        return choice;
    }

    double counted(double x) {
        calls.incrementAndGet();
        return x;
    }

    double[] numbers(int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = random.nextInt(5) == 0 ? random.nextInt(4) : random.nextGaussian() * 1e3 / 7;
        }
        return numbers;
    }

    DoubleStream source(int depth) {
        int count = new int[] {0, 1, 2, 17, 300, 2_500}[random.nextInt(6)];
        double[] numbers = numbers(count);
        return switch (pick("source", depth < 2 ? 15 : 12)) {
            case 0 -> Arrays.stream(numbers);
            case 1 -> Arrays.stream(numbers, count / 3, count);
            case 2 -> DoubleStream.of(count / 7.0);
            case 3 -> {
                DoubleStream.Builder builder = DoubleStream.builder();
                Arrays.stream(numbers).forEach(builder::add);
                yield builder.build();
            }
            case 4 -> DoubleStream.iterate(0.1, x -> x < count * 0.1, x -> counted(x) + 0.1);
            case 5 -> DoubleStream.iterate(0.3, x -> counted(x) + 0.7).limit(count);
            case 6 -> DoubleStream.generate(() -> counted(0.5)).limit(count);
            case 7 -> IntStream.range(0, count).mapToDouble(i -> counted(numbers[i]));
            case 8 -> LongStream.range(1L << 55, (1L << 55) + count).asDoubleStream();
            case 9 -> Arrays.stream(numbers).boxed().toList().stream().mapToDouble(x -> counted(x) / 3);
            case 10 -> (count < 2 ? OptionalDouble.empty() : OptionalDouble.of(numbers[0] / 3)).stream();
            case 11 -> Stream.of(numbers, numbers).flatMapToDouble(Arrays::stream);
            case 12 -> DoubleStream.concat(staged(source(depth + 1), 1), source(depth + 1));
            default -> DoubleStream.concat(source(depth + 1), source(depth + 1));
        };
    }

    DoubleStream staged(DoubleStream start, int most) {
        DoubleStream stream = start;
        for (int left = random.nextInt(most + 1); left > 0; left--) {
            stream = switch (pick("stage", 13)) {
                case 0 -> stream.map(x -> counted(x) * 1.1);
                case 1 -> stream.filter(x -> counted(x) > -50);
                case 2 -> stream.peek(this::counted);
                case 3 -> stream.flatMap(x -> DoubleStream.of(counted(x), x / 3));
                case 4 -> stream.mapMulti((x, next) -> next.accept(counted(x) - 0.1));
                case 5 -> stream.sorted();
                case 6 -> stream.boxed().mapToDouble(x -> x + 0.2);
                case 7 -> stream.map(x -> !parallel && counted(x) > 400 ? 1 / (int) (x - x) : x);
                case 8 -> stream.distinct();
                case 9 -> stream.limit(200);
                case 10 -> stream.skip(5);
                case 11 -> stream.takeWhile(x -> counted(x) < 420);
                default -> stream.dropWhile(x -> counted(x) < 20);
            };
        }
        return stream;
    }

    Collector<Double, ?, ?> collector() {
        return switch (pick("collector", 6)) {
            case 0 -> Collectors.summingDouble(x -> x * 0.3);
            case 1 -> Collectors.averagingDouble(x -> x * 0.3);
            case 2 -> Collectors.summarizingDouble(x -> x * 0.3);
            case 3 -> Collectors.averagingInt(Double::intValue);
            case 4 -> Collectors.averagingLong(Double::longValue);
            default -> Collectors.summingDouble(null);
        };
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    Object end(DoubleStream stream) {
        return switch (pick("end", 21)) {
            case 0 -> stream.count();
            case 1 -> stream.min();
            case 2 -> stream.max();
            case 3 -> stream.anyMatch(x -> x > 300);
            case 4 -> stream.sum();
            case 5 -> stream.average();
            case 6 -> stream.summaryStatistics();
            case 7 -> stream.reduce(0.25, (a, b) -> a * 0.999 + b);
            case 8 -> stream.reduce(Double::sum);
            case 9 -> Arrays.hashCode(stream.toArray());
            case 10 -> stream.findFirst();
            case 11 -> stream.collect(() -> new double[1], (sum, x) -> sum[0] += x, (a, b) -> a[0] += b[0])[0];
            case 12 -> shape(stream.spliterator(), 3);
            case 13 -> stream.mapToLong(x -> (long) x).average();
            case 14 -> stream.mapToInt(x -> (int) x).average();
            case 15 -> {
                Collector<Double, ?, ?> collector = collector();
                yield List.of(shown(stream.boxed().collect(collector)), collector.characteristics(), collector.supplier().get().getClass());
            }
            case 16 -> new TreeMap<>(stream.boxed().collect(Collectors.groupingBy(x -> x > 0, collector())));
            case 17 -> {
                Map filled = new TreeMap<>(Map.of(true, new DoubleSummaryStatistics(), false, new DoubleSummaryStatistics()));
                yield stream.boxed().sequential().collect(Collectors.groupingBy(x -> (Double) x > 0, () -> filled, (Collector) collector()));
            }
            case 18 -> {
                stream.sum();
                yield stream.sorted();
            }
            case 19 -> {
                stream.forEach(null);
                yield "no exception";
            }
            default -> shape(stream.boxed().spliterator(), 2);
        };
    }

    static String shape(Spliterator<?> parts, int depth) {
        String whole = parts.characteristics() + "/" + parts.estimateSize();
        Spliterator<?> prefix = depth == 0 ? null : parts.trySplit();
        return prefix == null ? whole : whole + "(" + shape(prefix, depth - 1) + " " + shape(parts, depth - 1) + ")";
    }

    static String shown(Object result) {
        if (result instanceof Map<?, ?> map) {
            return map.values().stream().map(Piping::shown).toList().toString();
        }
        return result instanceof DoubleSummaryStatistics all
                ? all.getSum() + " " + all.getMin() + " " + all.getMax() + " " + all.getCount()
                : String.valueOf(result);
    }

    String run() {
        List<Object> seen = new ArrayList<>();
        try {
            DoubleStream stream = staged(source(0), 3);
            seen.add(calls.get());
            seen.add(shown(end(parallel ? stream.parallel() : stream)));
        } catch (RuntimeException e) {
            seen.add(e.getClass() + (parallel ? "" : ": " + e.getMessage()));
        }
        return steps + " " + seen + (parallel ? " in parallel" : " after " + calls);
    }

    public static void main(String[] args) {
        for (int seed = 0; seed < Integer.getInteger("pipelines"); seed++) {
            System.out.println(seed + " " + new Piping(seed).run());
        }
    }
}
