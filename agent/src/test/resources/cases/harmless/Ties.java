package cases;

import java.util.List;

/** A tie is a note where both branches give the same value, however that is spelled, and a warning where they do not. */
public class Ties {
    double top = 0.3;

    double top() {
        return top;
    }

    static double clamp(double x, double low, double high) {
        return x < low ? low : x > high ? high : x; // expect: suspect-comparison note
    }

    static double early(double x, double high) {
        if (x > high) { // expect: suspect-comparison note
            return high;
        }
        return x;
    }

    static double size(double x) {
        return x > 0 ? x : -x; // expect: suspect-comparison note
    }

    void widen(double x) {
        if (x > top || Double.isNaN(top)) { // expect: suspect-comparison note
            top = x;
        }
    }

    static double greatest(List<Ties> all) {
        double most = 0.3;
        for (Ties each : all) {
            if (each.top() > most) { // expect: suspect-comparison note
                most = each.top();
            }
        }
        return most;
    }

    static double span(double a, double b) {
        if (a > b) { // expect: suspect-comparison note
            double held = a;
            a = b;
            b = held;
        }
        return a + 2 * b;
    }

    static int where(double[] values) {
        int at = 0;
        double most = values[0];
        for (int i = 1; i < values.length; i++) {
            if (values[i] > most) { // expect: suspect-comparison warning
                most = values[i];
                at = i;
            }
        }
        return at;
    }

    static boolean within(double x, double low, double high) {
        return (low <= x && x <= high) || (high <= x && x <= low); // expect: suspect-comparison warning
    }

    static void tell(double x, double limit, List<Double> over) {
        if (x > limit) { // expect: suspect-comparison warning
            over.add(x);
        }
    }

    public static void main(String[] args) {
        double sum = 0.1 + args.length + 0.2;
        Ties ties = new Ties();
        ties.widen(sum);
        tell(sum, 0.3, new java.util.ArrayList<>());
        System.out.println(clamp(sum, 0, 0.3) + " " + early(sum, 0.3) + " " + size(sum - 0.3) + " " + span(sum, 0.3));
        System.out.println(greatest(List.of(ties)) + " " + where(new double[] {0.3, sum}) + " " + within(sum, 0, 0.3));
    }
}
