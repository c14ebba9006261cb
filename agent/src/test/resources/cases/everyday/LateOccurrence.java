package cases;

// stack-has: harmful
/** The value that leaves is one of thousands from its line, and neither the first nor the worst. */
public class LateOccurrence {
    static double cross(double a, double b, double c, double d) {
        return a * d - b * c; // expect: ill-conditioned error
    }

    static double harmless() {
        double sum = 1e20;
        for (int i = 0; i < 5_000; i++) {
            sum += cross(100000001 + i, 100000000 + i, 100000002 + i, 100000001 + i);
        }
        return sum;
    }

    static void harmful() {
        System.out.println(cross(1000000.1, 1000000, 1000000.2, 1000000.1));
    }

    public static void main(String[] args) {
        System.out.println(harmless());
        harmful();
        System.out.println(harmless());
    }
}
