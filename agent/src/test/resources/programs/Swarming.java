package app;

import dev.fpe.Shadow;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Virtual threads that are all alive at once, and park in the middle of a call. Each must get its own error back. */
public class Swarming {
    private static final int THREADS = 100_000;
    private static final CountDownLatch ALL_STARTED = new CountDownLatch(THREADS);

    public static void main(String[] arguments) throws Exception {
        AtomicInteger right = new AtomicInteger();
        Object pool = Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        for (int i = 1; i <= THREADS; i++) {
            double error = i * 0x1p-60;
            ((ExecutorService) pool).submit(() -> {
                double[] held = {parked(Shadow.withError(1.0, error))};
                double big = 1e12 + held[0] / 1000;
                Double.toString(big - 1e12); // expect: ill-conditioned error
                return Shadow.errorOf(held[0]) == error ? right.incrementAndGet() : 0;
            });
        }
        ((AutoCloseable) pool).close();
        System.out.println(right);
    }

    private static double parked(double value) throws InterruptedException {
        ALL_STARTED.countDown();
        ALL_STARTED.await();
        return value;
    }
}
