package app;

/** Java 1.1, in which a finally block is a subroutine. */
public class Vintage {
    private double level = 1e12;
    private final double[] kept = new double[1];

    private double raised(double step) {
        try {
            try {
                return level + step;
            } finally {
                level += step;
            }
        } finally {
            synchronized (this) {
                kept[0] = level;
            }
        }
    }

    public static void main(String[] arguments) {
        Vintage vintage = new Vintage();
        double half = vintage.raised(0.001) / 2 + vintage.kept[0] / 2;
        System.out.println(half - 1e12); // expect: ill-conditioned error
    }
}
