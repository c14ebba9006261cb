package app;

import dev.fpe.Shadow;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Uses arrays and boxes as keys and locks, before and after they get errors. Prints how many lost their identity, and their error. */
public class Hashing {
    static Double tenth() {
        return 0.1;
    }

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
        Map<Double, Integer> boxes = new IdentityHashMap<>();
        Set<Integer> codes = new HashSet<>();
        for (int i = 0; i < 3_000; i++) {
            Double box = tenth();
            boxes.put(box, System.identityHashCode(box));
            codes.add(System.identityHashCode(box));
            synchronized (box) {
                wrong += boxes.get(box) == System.identityHashCode(box) ? 0 : 1;
            }
        }
        for (int i = 0; i < 100_000; i++) {
            kept[0] = new double[200];
        }
        System.gc();
        for (Double box : boxes.keySet()) {
            wrong += boxes.get(box) == System.identityHashCode(box) && box == 0.1 ? 0 : 1;
            dropped += Shadow.errorOf(box.doubleValue()) == Shadow.errorOf(0.1) ? 0 : 1;
        }
        wrong += codes.size() > 2_990 ? 0 : 1;
        System.out.println(wrong);
        System.out.println(dropped);
    }
}
