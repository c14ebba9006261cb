package app;

import dev.fpe.Shadow;
import java.util.ArrayList;
import java.util.List;

/** Fills the heap in the way that the property "load" names, and prints how many values came back without their error. */
public class Churning {
    private static final int MEGABYTE = 1 << 20;

    private static int untracked;

    public static void main(String[] arguments) {
        switch (System.getProperty("load")) {
            case "churn" -> churn();
            case "giant" -> giant();
            case "crowd" -> crowd();
            case "replace" -> replace();
            default -> repeat();
        }
        System.out.println(untracked);
        Subject.main(arguments);
    }

    /** Ten gigabytes of arrays, from tiny to large, and a box for each. */
    private static void churn() {
        long[] megabytes = {20, 500, 1_500, 8_220};
        double[] lasting = filled(10);
        int[] lengths = {8, 1_000, 100_000, 2_000_000};
        for (int size = 0; size < lengths.length; size++) {
            for (long left = megabytes[size] * MEGABYTE; left > 0; left -= 8L * lengths[size]) {
                Double box = filled(lengths[size])[1];
                untracked += Shadow.errorOf(box) == 0 ? 1 : 0;
            }
        }
        untracked += Shadow.errorOf(lasting[1]) == 0 ? 1 : 0;
    }

    /** The shadow would fit in the heap, but not beside the array. */
    private static void giant() {
        byte[] ballast = new byte[60 * MEGABYTE];
        untracked += Shadow.errorOf(filled(10 * MEGABYTE)[1]) == 0 ? 1 : ballast[0];
        ballast[0]++;
    }

    /** The arrays fit, and their shadows must make way. */
    private static void crowd() {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < 2_300; i++) {
            kept.add(filled(10_000));
        }
        untracked += Shadow.errorOf(kept.get(0)[1]) == 0 ? 1 : 0;
        // Only a collection tells the agent that there is room again.
        kept.clear();
        System.gc();
    }

    /** One allocation needs the room of shadows whose arrays have only just died. */
    private static void replace() {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < 800; i++) {
            kept.add(filled(10_000));
        }
        kept.clear();
        byte[] next = new byte[200 * MEGABYTE];
        untracked += next[0];
    }

    private static void repeat() {
        Subject subject = new Subject();
        for (int i = 1; i < 2_000_000; i++) {
            Double.hashCode(subject.drift(0.001 + i * 1e-12));
        }
    }

    private static double[] filled(int length) {
        double[] values = new double[length];
        values[1] = 0.1;
        return values;
    }
}
