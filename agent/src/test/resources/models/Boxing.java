package models;

import static models.Check.*;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;

public class Boxing {
    @SuppressWarnings("removal")
    public static void main(String[] args) throws Exception {
        Double box = rounded();
        Float small = roundedFloat();
        is(box);
        isFloat(small);
        is(new Double(rounded()));
        isFloat(new Float(roundedFloat()));
        is(new Float(rounded()), ROUNDED);
        is(((Number) box).doubleValue());
        is(((Number) box).floatValue());
        is(box.floatValue());
        isFloat(small.doubleValue());
        is(Long.valueOf(9007199254740993L).doubleValue(), "9007199254740993");
        is(((Number) 16777217).floatValue(), "16777217");
        is(new BigDecimal("0.1").doubleValue(), "0.1");

        is(List.of(box).get(0));
        is(new TreeSet<>(Set.of(box, 1.0)).last());
        is(new PriorityQueue<>(List.of(box)).poll());
        is(new ConcurrentHashMap<>(Map.of("a", box)).get("a"));
        is(Collections.max(List.of(1.0, box)));
        is(Optional.of(BIG).map(x -> x + 0.7).orElseThrow());
        is(new AtomicReference<>(BIG).accumulateAndGet(0.7, Double::sum));
        is(CompletableFuture.supplyAsync(Check::rounded).get());

        is(Double.sum(BIG, 0.7));
        isFloat(Float.sum(2e6f, 0.7f));
        is(Double.max(rounded(), 1));
        is(Double.min(rounded(), 1e16));
        isFloat(Float.max(1, roundedFloat()));
        isFloat(Float.min(1e7f, roundedFloat()));

        is(Double.parseDouble("0.1"), "0.1");
        is(Float.parseFloat("0.1"), "0.1");
        is(Double.valueOf("0.1"), "0.1");
        is(Float.valueOf("0.1"), "0.1");
        is(new Double("0.1"), "0.1");
        is(new Scanner("0.1").useLocale(Locale.ROOT).nextDouble(), "0.1");
        is(new Scanner("0.1").useLocale(Locale.ROOT).nextFloat(), "0.1");
        is(NumberFormat.getInstance(Locale.ROOT).parse("0.1").doubleValue(), "0.1");

        DoubleUnaryOperator root = Math::sqrt;
        is(root.applyAsDouble(2), "1.41421356237309504880168872420969807857");
        Function<Double, Double> boxedRoot = StrictMath::sqrt;
        is(boxedRoot.apply(2.0), "1.41421356237309504880168872420969807857");
        BinaryOperator<Float> sum = Float::sum;
        isFloat(sum.apply(2e6f, 0.7f));
        DoubleSupplier bound = box::doubleValue;
        is(bound.getAsDouble());
        ToDoubleFunction<String> parser = Double::parseDouble;
        is(parser.applyAsDouble("0.1"), "0.1");
    }
}
