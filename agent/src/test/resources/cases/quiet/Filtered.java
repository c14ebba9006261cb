package cases;

/** A predicate that bounds its own error foresees lost values; the same one without the bound does not. */
public class Filtered {
    static int robust(double ax, double ay, double bx, double by) {
        double left = ax * by;
        double right = ay * bx;
        double determinant = left - right; // expect: ill-conditioned warning
        double bound = 1e-15 * (Math.abs(left) + Math.abs(right));
        return Math.abs(determinant) < bound ? 2 : determinant > 0 ? 1 : -1; // expect: suspect-comparison warning
    }

    static int naive(double ax, double ay, double bx, double by) {
        double determinant = ax * by - ay * bx; // expect: ill-conditioned error
        return determinant > 0 ? 1 : -1; // expect: suspect-comparison warning
    }

    public static void main(String[] args) {
        int sum = 0;
        for (int i = 0; i < 1_000; i++) {
            double x = 10_000.1 + i;
            double y = 30_000.7 + i;
            double near = y * (1 + i * 0x1p-58) + i * 0x1p-43;
            sum += robust(x, y, x * 0.3, near * 0.3) + naive(x, y, x * 0.3, near * 0.3);
        }
        System.out.println(sum);
    }
}
