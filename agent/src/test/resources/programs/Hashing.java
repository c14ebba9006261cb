package app;

import dev.fpe.Shadow;
import java.util.IdentityHashMap;
import java.util.Map;

/** Uses arrays as keys and locks, before and after they get errors. Prints how many lost their identity, and their error. */
public class Hashing {
    public static void main(String[] args) throws InterruptedException {
        Map<double[], Integer> hashes = new IdentityHashMap<>();
        double[][] kept = new double[3_000][];
        int wrong = 0;
        int dropped = 0;
        for (int i = 0; i < 300_000; i++) {
            double[] array = new double[2];
            int before = i % 7 == 0 ? array.hashCode() : 0;
            if (i % 7 == 1) {
                synchronized (array) {
                    array[1] = 0.1;
                }
            }
            array[0] = 0.1;
            wrong += before == 0 || before == array.hashCode() ? 0 : 1;
            if (i % 100 == 0) {
                kept[i / 100] = array;
                hashes.put(array, array.hashCode());
            }
            if (i % 100_000 == 0) {
                System.gc();
                synchronized (array) {
                    array.wait(1);
                }
            }
        }
        for (double[] array : kept) {
            synchronized (array) {
                wrong += hashes.get(array) == array.hashCode() ? 0 : 1;
                dropped += Shadow.errorOf(array[0]) < 0 ? 0 : 1;
            }
            dropped += Shadow.errorOf(array.clone()[0]) == Shadow.errorOf(0.1) ? 0 : 1;
        }
        System.out.println(wrong);
        System.out.println(dropped);
    }
}
