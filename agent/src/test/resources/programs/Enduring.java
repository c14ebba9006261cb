package app;

/** Computes with old values after a long run. */
public class Enduring {
    public static void main(String[] arguments) {
        double part = 1.0 / (49 + arguments.length);
        double[] many = new double[200_000];
        for (int i = 0; i < many.length; i++) {
            many[i] = 1.0 / (3 + i);
        }
        double sum = 0;
        for (long i = Long.getLong("operations") / 2; i > 0; i--) {
            sum += 0.1 * i;
        }
        System.out.println(sum);
        System.out.println(49 * part - (1 - 0x1p-50));
        System.out.println(4996 * many[4996 - 3] - (1 - 0x1p-50));
    }
}
