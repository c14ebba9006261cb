package app;

import dev.fpe.Shadow;
import java.util.List;
import java.util.stream.DoubleStream;

/** Each method moves a rounded quotient in its own way, and returns the error that it then has. */
public final class Sample {
    private static double shared;

    private double held;

    private Sample() {}

    public static double locals(int divisor) {
        double first = 1.0 / divisor;
        double second = first;
        return Shadow.errorOf(second);
    }

    public static double field(int divisor) {
        Sample holder = new Sample();
        holder.held = 1.0 / divisor;
        return Shadow.errorOf(holder.held);
    }

    public static double staticField(int divisor) {
        shared = 1.0 / divisor;
        return Shadow.errorOf(shared);
    }

    public static double element(int divisor) {
        double[] array = {0, 1.0 / divisor};
        return Shadow.errorOf(array.clone()[1]);
    }

    public static double call(int divisor) {
        return Shadow.errorOf(same(1.0 / divisor));
    }

    public static double box(int divisor) {
        return Shadow.errorOf(List.of(1.0 / divisor).get(0));
    }

    public static double stream(int divisor) {
        return Shadow.errorOf(DoubleStream.of(2, 1.0 / divisor).sorted().toArray()[0]);
    }

    public static double branches(int divisor) {
        return Shadow.errorOf(divisor > 0 ? 1.0 / divisor : 0.1);
    }

    static double same(double x) {
        return x;
    }
}
