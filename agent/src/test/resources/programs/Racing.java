package app;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Threads overwrite each other's values, huge and tiny ones. A tiny value with a huge one's error would be lost. */
public class Racing {
    private static final int THREADS = 8;

    private static double global = 1;
    private double field = 1;
    private float single = 1;
    private double[] doubles = {1, 1, 1, 1};
    private final float[] floats = {1, 1, 1, 1};
    private Double box = 1.0;

    public static void main(String[] arguments) throws Exception {
        Racing shared = new Racing();
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Integer>> tasks = new ArrayList<>();
        for (int t = 0; t < THREADS; t++) {
            double scale = t % 2 == 0 ? 1e25 : 1e-3;
            tasks.add(() -> {
                start.await();
                new Subject().drift(0.001);
                return shared.race(scale);
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        for (Future<Integer> result : pool.invokeAll(tasks)) {
            System.out.println(result.get());
        }
        pool.shutdown();
        Subject.main(arguments);
    }

    private int race(double scale) {
        int positive = 0;
        for (int i = 0; i < 300_000; i++) {
            double value = scale * (i % 7 + 1) / 3;
            global = field = doubles[i & 3] = value;
            single = floats[i & 3] = (float) value;
            if (i % 16 == 0) {
                box = value;
                doubles = doubles.clone();
                System.arraycopy(floats, 0, floats, 1, 3);
            }
            double product = global * field * single * box;
            for (int j = 0; j < 4; j++) {
                product *= doubles[j] / floats[j];
            }
            positive += Double.hashCode(product) != 0 || product > 0 ? 1 : 0;
        }
        return positive;
    }
}
