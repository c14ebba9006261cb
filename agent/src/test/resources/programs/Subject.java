package app;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/** Loses its digits on one line, and only if the errors get through a field, an array, a static, a lambda and a call. */
public class Subject implements Serializable {
    private static double last;

    private double level;
    private float[] history = new float[2];

    public double getLevel() {
        return level;
    }

    public void raise(double step) {
        level += step;
    }

    public double drift(double step) {
        level = 1e12;
        raise(step);
        double[] box = {level};
        last = box[0];
        DoubleUnaryOperator same = x -> x;
        double raised = same.applyAsDouble(last);
        history[0] = step > 0 ? 1 : 2;
        return raised - 1e12; // expect: ill-conditioned error
    }

    public static void main(String[] arguments) {
        System.out.println(new Subject().drift(0.001));
    }
}
