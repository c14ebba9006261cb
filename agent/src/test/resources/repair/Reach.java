package cases;

import dev.fpe.Shadow;
import dev.fpe.SuppressFindings;
import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAdder;

/** Prints "name value" for each place where a repair is made, or is not. */
public class Reach {
    static double field;

    static double id(double x) {
        return x;
    }

    static float id(float x) {
        return x;
    }

    static void show(String name, Object value) {
        System.out.println(name + " " + value);
    }

    static void values() {
        show("difference", id(1e15) + 0.3 - 1e15);
        show("float", id(1e7f) + 0.3f - 1e7f);
        show("function", Math.log(id(1.0) + 1.5e-13) * 1e6);
        show("fma", Math.fma(id(1e8) + 1e-9, 1e8, -1e16));
        show("remainder", (id(1e15) + 0.3) % 1);
        double[] cells = {id(1e15) + 0.3, -1e15};
        show("stream", Arrays.stream(cells).sum());
        DoubleAdder adder = new DoubleAdder();
        adder.add(cells[0]);
        adder.add(cells[1]);
        show("adder", adder.sum());
        field = cells[0];
        field -= 1e15;
        cells[0] += cells[1];
        show("heap", field + cells[0]);
        show("whole", id(1e16) + 1 - 1e16);
        show("tenths", id(1e15) + 0.3 - 1e15 == 0.3);
        float third = (id(1e7f) + id(1f) / 3) - 1e7f;
        show("remaining", Shadow.errorOf(third));
    }

    static void decisions() {
        double sum = id(0.1) + 0.2;
        float tenths = id(0.1f) * 9;
        double cents = id(4.35) * 100;
        show("operators", (sum == 0.3) + "," + (sum > 0.3) + "," + (0.3 < sum) + "," + (0.3 >= sum) + "," + (tenths != 0.9f));
        show("compare", Double.compare(sum, 0.3) + "," + Float.compare(0.9f, tenths));
        show("signum", Math.signum(sum - 0.3));
        show("casts", (int) cents + "," + (long) cents + "," + (int) (id(0.53f) * 100));
        show("rounding", Math.floor(cents) + "," + Math.ceil(sum * 10) + "," + Math.round(id(1.005) * 100));
        Double box = cents;
        show("boxes", box.intValue() + "," + box.longValue() + "," + box.byteValue() + "," + box.equals(435.0) + "," + box.compareTo(435.0));
    }

    static void untouched() {
        double sum = id(0.1) + 0.2;
        show("sound", sum);
        show("zero", sum - 0.3);
        show("tiny", id(1.0) + 1.5e-16 - 1);
        show("root", Math.sqrt(0.3 - sum));
        show("pole", 1 / (sum - 0.3) > 1e20);
        show("signedZero", Double.compare(-(id(1.0) + 1e-20 - 1), -(id(1.0) + 1e-20 - 1) + 0.0));
        show("nan", (id(Double.NaN) < sum) + "," + (id(Double.NaN) >= sum) + "," + (int) (sum * Double.NaN));
        show("strangers", Double.valueOf(sum).equals("0.3") + "," + Double.valueOf(sum).equals(null));
    }

    static void compensated() {
        float sum = 0;
        float carry = 0;
        for (int i = 0; i < 100_000; i++) {
            float term = 0.1f - carry;
            float next = sum + term;
            carry = (next - sum) - term;
            sum = next;
        }
        show("kahan", sum);
    }

    @SuppressFindings
    static void suppressed() {
        show("suppressed", (id(1e15) + 0.3 - 1e15) + "," + (id(0.1) + 0.2 == 0.3) + "," + (int) (id(4.35) * 100));
    }

    public static void main(String[] args) {
        values();
        decisions();
        untouched();
        compensated();
        suppressed();
    }
}
