package cases;

import dev.fpe.Shadow;
import java.math.BigDecimal;

/** Operations that a loop repeats unchanged take other formulas, and must give the same errors and findings. */
public class Invariants {
    public static void main(String[] args) {
        int wrong = 0;
        for (int i = 1; i < 300; i++) {
            double third = i / 3.0;
            BigDecimal exact = new BigDecimal(i).movePointLeft(1);
            for (int round = 0; round < 300; round++) {
                wrong += isRight(i * 0.1, exact) ? 0 : 1;
                wrong += isRight(third * 0.3, exact) ? 0 : 1;
                wrong += isRight(i * 0.1f, exact) ? 0 : 1;
                wrong += isRight(i * 0x1p1006 / 0x1.4p1009, exact) ? 0 : 1;
                wrong += 0.37 * i / product(0.37, i) >= 1 && third * third / product(third, third) >= 1 ? 0 : 1;
            }
        }
        System.out.println(wrong);
        lose(1e12, 0.001, 1e-30f, 0);
        lose(1e12, 0.001, 1e-30f, 3);
    }

    private static void lose(double large, double small, float tiny, int rounds) {
        for (int round = 0; round < rounds; round++) {
            double lost = (large + small) - large; // expect: ill-conditioned error
            System.out.println(2 * lost);
            System.out.println(tiny * tiny); // expect: ill-conditioned note
            if (round > rounds) {
                System.out.println((large - small) - large);
            }
        }
    }

    /** A product's error must be the same wherever it is computed, or these quotients would not be exactly 1. */
    private static double product(double a, double b) {
        return a * b;
    }

    private static boolean isRight(double value, BigDecimal exact) {
        boolean audited = Shadow.errorOf(0.1) != 0;
        double error = exact.subtract(new BigDecimal(value)).doubleValue(); // allow: suspect-conversion
        return !audited || Math.abs(Shadow.errorOf(value) - error) <= 1e-12 * Math.abs(error) + 1e-20 * value;
    }
}
