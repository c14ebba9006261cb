package cases;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.DoubleStream;

/** A lost value leaves when its container is shown, and not while it is only kept there. */
public class Shown {
    public static void main(String[] args) {
        double big = 1e15 + args.length;
        double sum = big + 0.7;
        List<Double> kept = new ArrayList<>();
        kept.add(sum - big); // expect: ill-conditioned warning
        System.out.println(kept.size() + " " + Double.isNaN(kept.get(0)));
        System.out.println(List.of(sum - big)); // expect: ill-conditioned error
        System.out.println(Optional.of(sum - big)); // expect: ill-conditioned error
        System.out.println(Arrays.toString(new double[] {sum - big})); // expect: ill-conditioned error
        Map<String, Double> totals = new HashMap<>();
        totals.put("a", sum - big); // expect: ill-conditioned error
        System.out.println(totals.values());
        totals.put("a", sum - big); // expect: ill-conditioned error
        totals.entrySet().forEach(System.out::println);
        ByteBuffer.allocateDirect(8).asDoubleBuffer().put(sum - big); // expect: ill-conditioned error
        DoubleAdder adder = new DoubleAdder();
        adder.add(sum);
        adder.add(-big);
        System.out.println("total " + adder); // expect: ill-conditioned error
        System.out.println(DoubleStream.of(sum, -big).summaryStatistics()); // expect: ill-conditioned error
    }
}
