package models;

import static models.Check.*;

import java.nio.*;
import java.util.*;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;

public class Holders {
    public static void main(String[] args) {
        arrays();
        buffers();
        optionals();
        totals();
    }

    static void arrays() {
        double[] doubles = {3, rounded(), 1};
        float[] floats = {3, roundedFloat(), 1};
        is(Arrays.copyOf(doubles, 2)[1]);
        isFloat(Arrays.copyOf(floats, 9)[1]);
        is(Arrays.copyOfRange(doubles, 1, 9)[0]);
        isFloat(Arrays.copyOfRange(floats, 1, 2)[0]);
        is(doubles.clone()[1]);
        Arrays.sort(doubles);
        is(doubles[2]);
        Arrays.parallelSort(floats, 1, 3);
        isFloat(floats[2]);
        Arrays.fill(doubles, 0, 2, rounded());
        is(doubles[1]);
        Arrays.fill(floats, roundedFloat());
        isFloat(floats[0]);
        Arrays.setAll(doubles, i -> BIG + i / 10.0);
        is(doubles[1], "1000000000000000.1");
        double[] many = new double[20_000];
        Arrays.parallelSetAll(many, i -> BIG - i + 0.7);
        Arrays.parallelSort(many);
        is(many[19_999]);
        is(many[0], "999999999980001.7");
    }

    static void buffers() {
        DoubleBuffer buffer = DoubleBuffer.allocate(8);
        buffer.put(1).put(rounded()).put(new double[] {1, rounded()}).put(4, rounded());
        buffer.put(5, new double[] {0, rounded()}, 1, 1);
        is(buffer.get(1));
        is(buffer.position(3).get());
        is(buffer.slice().get(0));
        is(buffer.array()[5]);
        double[] out = new double[2];
        buffer.position(0).get(out);
        is(out[1]);
        buffer.get(3, out, 0, 1);
        is(out[0]);
        is(DoubleBuffer.allocate(8).put(buffer.position(1)).get(0));
        FloatBuffer floats = FloatBuffer.wrap(new float[] {0, roundedFloat(), 0}, 1, 2);
        isFloat(floats.get());
        isFloat(floats.put(roundedFloat()).duplicate().get(2));
    }

    static void optionals() {
        OptionalDouble present = OptionalDouble.of(rounded());
        is(present.getAsDouble());
        is(present.orElseThrow());
        is(present.orElseThrow(IllegalStateException::new));
        is(present.orElse(0));
        is(present.orElseGet(() -> 0));
        is(present.stream().sum());
        is(OptionalDouble.empty().orElse(rounded()));
        is(OptionalDouble.empty().orElseGet(Check::rounded));
        present.ifPresent(x -> is(x));
        present.ifPresentOrElse(x -> is(x), () -> {});
    }

    static void totals() {
        DoubleAdder adder = new DoubleAdder();
        adder.add(BIG);
        adder.add(0.7);
        is(adder.sum());
        is(adder.doubleValue());
        is(adder.floatValue());
        is(((Number) adder).doubleValue());
        is(adder.sumThenReset());
        adder.add(0.1);
        is(adder.sum(), "0.1");
        adder.reset();
        // Each term is 0.125 as computed, so the sum has the same bits in any order.
        IntStream.range(0, 10_000).parallel().forEach(i -> adder.add(dev.fpe.Shadow.withError(0.125, 1e-7)));
        is(adder.sum(), "1250.001");

        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        statistics.accept(rounded());
        DoubleSummaryStatistics other = new DoubleSummaryStatistics();
        other.accept(0.1);
        statistics.combine(other);
        is(statistics.getSum(), "1000000000000000.8");
        is(statistics.getAverage(), "500000000000000.4");
        is(statistics.getMin(), "0.1");
        is(statistics.getMax());
    }
}
