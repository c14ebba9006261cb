package generated;

import dev.fpe.Shadow;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;

/**
 * Runs generated programs, and prints a digest of all that each computed and threw.
 *
 * <p>A linear program only moves, adds and scales small whole numbers whose error starts as 2^-30 of their size. Every
 * value must then keep that ratio, which tells a lost or misplaced shadow without a second implementation.
 */
public class Harness {
    static final double RATIO = 0x1p-30;
    private static final boolean AUDITED = Shadow.errorOf(Shadow.withError(1.0, RATIO)) != 0;
    private static final double[] INPUTS = {
        0.1, 3, -7.25, 1e-9, 1.0000001, 1e17, -0.0, 4.9e-324, 1e308, Double.NaN, Double.NEGATIVE_INFINITY, 1 / 3.0, 1e-40
    };

    static int failedCheck;
    private static boolean linear;
    private static int drawn;
    private static long digest;
    private static String wrongShadow;

    public static void main(String[] arguments) throws Exception {
        for (String name : System.getProperty("programs").split(",")) {
            linear = name.startsWith("Linear");
            drawn = 0;
            failedCheck = 0;
            digest = 0;
            wrongShadow = "";
            Method run = Class.forName("generated." + name).getMethod("run", int.class);
            for (int round = 0; round < Integer.getInteger("rounds"); round++) {
                try {
                    run.invoke(null, round % 5);
                } catch (InvocationTargetException e) {
                    if (e.getCause() instanceof Error error) {
                        throw error;
                    }
                    see(e.getCause());
                }
            }
            if (linear && AUDITED && failedCheck != 0) {
                wrongShadow += " WRONG SHADOW where failedCheck = " + failedCheck;
            }
            System.out.println(name + " " + Long.toHexString(digest) + wrongShadow);
        }
    }

    public static double input() {
        drawn++;
        if (linear) {
            double value = drawn * 37 % 101 - 50;
            return Shadow.withError(value, value * RATIO);
        }
        return drawn % 4 == 0 ? INPUTS[drawn / 4 % INPUTS.length] : drawn % 23 * 0.3 - 2;
    }

    public static double one() {
        return Shadow.withError(1.0, RATIO);
    }

    /** Keeps a linear program's numbers exact in float. */
    public static double limit(double value) {
        return linear && Math.abs(value) > 999 ? input() : value;
    }

    public static double[] doubles(int length) {
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = input();
        }
        return values;
    }

    public static float[] floats(int length) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = (float) input();
        }
        return values;
    }

    /** The JVM does not specify the bits of a NaN, so all count as one. */
    public static void see(double value) {
        see(Double.doubleToLongBits(value));
        double error = Shadow.errorOf(value);
        boolean right = linear && AUDITED ? error == value * RATIO : !Double.isNaN(error);
        if (!right && wrongShadow.isEmpty()) {
            wrongShadow = " WRONG SHADOW " + error / RATIO + " * 2^-30 of " + value + " at "
                    + Arrays.asList(new Throwable().getStackTrace()).subList(1, 4);
        }
    }

    public static void see(long value) {
        digest = Long.rotateLeft(digest, 7) * 31 + value;
    }

    public static void see(double[] values) {
        for (int i = 0; values != null && i < values.length; i++) {
            see(values[i]);
        }
    }

    public static void see(float[] values) {
        for (int i = 0; values != null && i < values.length; i++) {
            see(values[i]);
        }
    }

    public static void see(double[][] rows) {
        for (int i = 0; rows != null && i < rows.length; i++) {
            see(rows[i]);
        }
    }

    /**
     * The message counts, a helpful NullPointerException's too, and so does the line. Only a variable without a name may
     * differ: whether HotSpot calls a reassigned one a parameter or a local depends on the order of the blocks.
     */
    public static void see(Throwable thrown) {
        String text = thrown.toString().replaceAll("<(parameter[1-8]|local[1-9])>", "<parameter>");
        see((text + " " + thrown.getStackTrace()[0]).hashCode());
    }

    /** State that the programs inherit. */
    public static class Base {
        public static double shared;
        public double inherited = input();
        public float single = (float) input();

        public double step(double value) {
            return -value;
        }
    }

    public record Pair(double first, float second) {}
}
