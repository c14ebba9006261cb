package cases;

/** A wrong turn in an iteration costs a round. The same turn in a pass over the input is the answer. */
public class SelfCorrecting {
    static double secant(double a, double b) {
        for (int i = 0; i < 200 && a != b; i++) { // allow: suspect-comparison
            double missA = a * a - 2e14; // allow: ill-conditioned warning
            double missB = b * b - 2e14; // allow: ill-conditioned warning
            if (missA == missB || missB * missA == 0) { // allow: suspect-comparison
                break;
            }
            double next = b - missB * (b - a) / (missB - missA); // allow: ill-conditioned warning
            a = b;
            b = next;
        }
        return b;
    }

    static int leftTurns(float[] xs, float[] ys) {
        int count = 0;
        for (int i = 1; i < xs.length; i++) {
            float turn = xs[i - 1] * ys[i] - xs[i] * ys[i - 1]; // expect: ill-conditioned error
            count += turn > 0 ? 1 : 0; // expect: suspect-comparison warning
        }
        return count;
    }

    public static void main(String[] args) {
        System.out.println(secant(1e7 + args.length, 2e7));
        System.out.println(leftTurns(new float[] {10_001, 10_002}, new float[] {10_000, 10_001}));
    }
}
