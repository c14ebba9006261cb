package app;

import dev.fpe.Shadow;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Methods that only their shadows make too long to compile. Each FILL stands for many rounds of one step. */
public class Lengthy {
    private static Instrumentation instrumentation;

    final double first;

    interface Scaled {
        default double scaled(double x) {
            FILL
            return x;
        }
    }

    Lengthy(double x) {
        FILL
        first = x;
    }

    public static void premain(String argument, Instrumentation given) {
        instrumentation = given;
    }

    double mixed(double x, int n, double[] values, List<Double> list) {
        long count = Long.MAX_VALUE - 7;
        float small = 0.1f;
        for (int i = 0; i < n; i++) {
            values[i % 2] += x;
            small *= 1.1f;
            count -= list.size();
        }
        FILL
        try {
            x += values[n];
            x += 1;
        } catch (ArrayIndexOutOfBoundsException e) {
            x += 2;
        }
        return x + small + count % 1_000 + first;
    }

    static double failing(double x, double[][] rows, int n) {
        double[] row = rows[0];
        for (int i = 0; i < n; i++) {
            x = x * 0.3 + row[i] + checked(x) + rows[1][i];
        }
        FILL
        System.out.println(new Throwable().getStackTrace()[0]);
        return x;
    }

    static double checked(double x) {
        if (x < 0) {
            throw new IllegalStateException("negative", new ArithmeticException());
        }
        return x;
    }

    static double gap(double x) {
        return (x + 1e14) - 1e14; // expect: ill-conditioned error
    }

    static double losing(double x) {
        FILL
        x = gap(x);
        x = x * 3 + x * 5 + x * 7 + x * 9 + x * 11 + x * 13;
        return x;
    }

    static double inOneGo(double x) {
        FILL
        return Shadow.errorOf(x);
    }

    static double stepByStep(double x, int rounds) {
        for (int i = 0; i < rounds; i++) {
            STEP
        }
        return Shadow.errorOf(x);
    }

    public static void main(String[] arguments) throws Exception {
        run();
        System.err.println("errors: " + inOneGo(0.1) + " " + stepByStep(0.1, Integer.parseInt(arguments[0])));
        for (Method method : Lengthy.class.getDeclaredMethods()) {
            System.err.println("declared: " + method.getName());
        }
        if (instrumentation != null) {
            instrumentation.retransformClasses(Lengthy.class, Scaled.class);
            run();
        }
    }

    static void run() {
        System.out.println(new Scaled() {}.scaled(0.1));
        for (int n = 0; n < 4; n++) {
            System.out.println(new Lengthy(n).mixed(0.1, n, new double[2], new ArrayList<>(List.of(1.0))));
        }
        System.out.println(losing(0.1));
        double[] row = {1, 2};
        fail(1, new double[][] {row, row}, 2);
        fail(1, new double[][] {row, row}, 3);
        fail(1, new double[][] {null, row}, 2);
        fail(1, new double[][] {row, null}, 2);
        fail(-1, new double[][] {row, row}, 2);
    }

    static void fail(double x, double[][] rows, int n) {
        try {
            System.out.println(failing(x, rows, n));
        } catch (RuntimeException e) {
            e.printStackTrace(System.out);
            System.out.println(Arrays.toString(e.getStackTrace()));
        }
    }
}
