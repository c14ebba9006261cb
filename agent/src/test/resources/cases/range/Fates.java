package cases;

import java.util.Arrays;
import java.util.List;

/** What becomes of a value that is out of range decides its level. */
public class Fates {
    static int likelier(double[] first, double[] second) {
        double a = 1;
        double b = 1;
        for (int i = 0; i < 400; i++) {
            a *= first[i % first.length]; // expect: ill-conditioned error
            b *= second[i % second.length]; // expect: ill-conditioned error
        }
        return b > a ? 2 : 1; // expect: suspect-comparison warning
    }

    static boolean brackets(double left, double right) {
        return left * right < 0; // expect: ill-conditioned error // expect: suspect-comparison warning
    }

    static boolean nearer(double a, double b) {
        double first = a * a; // expect: non-finite error
        double second = b * b; // expect: non-finite error
        return first < second; // expect: suspect-comparison warning
    }

    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y); // expect: ill-conditioned error
    }

    static double entropy(double[] scores) {
        double sum = 0;
        for (double score : scores) {
            double p = Math.exp(score);
            if (p > 0) { // expect: suspect-comparison note
                sum -= p * Math.log(p);
            }
        }
        return sum;
    }

    static boolean isSingular(double a, double d) {
        double determinant = a * d; // expect: ill-conditioned warning
        return determinant == 0; // expect: suspect-comparison warning
    }

    static String refused(double x) {
        double mean = (x + x) / 2; // expect: non-finite warning
        return Double.isInfinite(mean) ? "refused " + mean : "kept";
    }

    static double refusedByItself(double x) {
        double ratio = (x * x) / (x * x); // expect: non-finite warning
        return ratio != ratio ? -1 : ratio;
    }

    static double refusedAtTheEnd(double x) {
        double size = Math.sqrt(x * x); // expect: non-finite warning
        return size > Double.MAX_VALUE ? Math.abs(x) : size;
    }

    static double twiceInverted(double x) {
        double square = x * x; // expect: non-finite error
        double inverse = 1 / square;
        return Math.sqrt(1 / inverse);
    }

    static float floatChain() {
        float likelihood = 1;
        for (int i = 0; i < 400; i++) {
            likelihood *= 0.01f; // allow: ill-conditioned note
        }
        return (float) Math.log(likelihood); // expect: non-finite error
    }

    static double clamped(double x) {
        return Math.min(1, Math.max(0, -(x * x) * -1)); // expect: non-finite warning
    }

    public static void main(String[] args) {
        double large = 1e200 + args.length;
        System.out.println(likelier(new double[] {0.01}, new double[] {0.02}));
        System.out.println(brackets(1e-200, -1e-200) + " " + nearer(large, 2 * large) + " " + length(3e-200, 4e-200));
        System.out.println(entropy(new double[] {-1, -900}) + " " + isSingular(1e-200, 1e-200));
        System.out.println(refused(Double.MAX_VALUE) + " " + refusedByItself(large) + " " + refusedAtTheEnd(large));
        System.out.println(twiceInverted(large) + " " + floatChain() + " " + clamped(large));
        System.out.println(Arrays.stream(new double[] {1e308, 1e308}).average()); // expect: non-finite error
        double[] kept = {large * large}; // expect: non-finite error
        System.out.println(List.of(-kept[0] / large));
    }
}
