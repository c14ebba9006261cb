package app;

import java.io.File;
import java.util.Arrays;

/** Does its first floating-point work with the stack all but full, and goes on afterwards. */
public class Overflowing {
    private static final double[] KEPT = new double[40];
    private double field;

    public static void main(String[] arguments) throws InterruptedException {
        // The agent's first result file shows that it has settled in.
        File results = new File("results-1");
        while (results.exists() && results.list((folder, name) -> name.endsWith(".json")).length == 0) {
            Thread.sleep(20);
        }
        System.out.println(new Overflowing().descend());
        Subject.main(arguments);
    }

    private String descend() {
        try {
            return descend();
        } catch (StackOverflowError full) {
            return work(1e12) > 0 ? "positive" : "other";
        }
    }

    private double work(double big) {
        field = (big + 0.001) - big;
        KEPT[1] = Math.sin(field) + Math.exp(field) + Math.log(big) + Math.atan(big) + Math.pow(big, 0.1);
        Arrays.fill(KEPT, 2, 4, field);
        Double boxed = KEPT[1] + (int) (field * 1024) + (float) field;
        return boxed;
    }
}
