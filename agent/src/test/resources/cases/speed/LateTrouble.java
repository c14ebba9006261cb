package cases;

/** Each line first goes wrong after it was compiled without its slow branch. */
public class LateTrouble {
    static double difference(double big, double small) {
        return (big + small) - big; // expect: ill-conditioned error
    }

    static int side(double a, double b) {
        return a + b > 0.3 ? 1 : 0; // expect: suspect-comparison warning
    }

    static double grow(double x) {
        return x * x / (x + 1); // expect: non-finite error
    }

    public static void main(String[] args) {
        double total = 0;
        int sides = 0;
        for (int i = 0; i < 20_000_000; i++) {
            total += difference(i, 0.5) + grow(i & 7);
            sides += side(i, 0.125);
        }
        System.out.println(total + " " + sides);
        System.out.println(difference(1e15, 0.01) + " " + side(0.1, 0.2) + " " + grow(1e200));
    }
}
