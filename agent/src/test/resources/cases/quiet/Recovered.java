package cases;

/** Code that takes its rounding errors back gives no error, even where its inputs are rounded and its parts are shown. */
public class Recovered {
    double high;
    double low;

    void add(double term) {
        double sum = high + term;
        double part = sum - high;
        low += (high - (sum - part)) + (term - part);
        high = sum;
    }

    static double neumaier(double... terms) {
        double sum = 0;
        double lost = 0;
        for (double term : terms) {
            double next = sum + term;
            lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
            sum = next;
        }
        return sum + lost;
    }

    static double[] product(double a, double b) {
        double scaled = 134217729 * a;
        double highA = scaled - (scaled - a);
        double lowA = a - highA;
        double highB = Double.longBitsToDouble(Double.doubleToRawLongBits(b) & -1L << 27);
        double lowB = b - highB;
        double product = a * b;
        double rest = highA * highB - product;
        rest += highA * lowB;
        rest += lowA * highB;
        return new double[] {product, rest + lowA * lowB};
    }

    /** A plain cancellation beside a compensated sum is still a bug. */
    static double drift(double big) {
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < 3; i++) {
            double step = (big + 0.7) - big; // expect: ill-conditioned error
            double term = step - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    public static void main(String[] args) {
        Recovered total = new Recovered();
        total.add(1e15);
        total.add(0.7);
        System.out.println(total.high + " " + total.low);
        total.add(-1e15);
        System.out.println(total.low + " " + (total.high + total.low));
        System.out.println(neumaier(1e15, 0.7, -1e15));
        System.out.println(java.util.Arrays.toString(product(9070467121.1, 4535233561.3)));
        System.out.println(drift(1e15));
        double big = 1e15 + args.length;
        double onlyShown = ((big + 0.7) - big) - 0.7; // expect: ill-conditioned error
        System.out.println(onlyShown);
    }
}
