package cases;

import dev.fpe.Shadow;
import dev.fpe.SuppressFindings;
import java.util.function.DoubleSupplier;

/** The ways to say "I know". */
public class Suppressed {
    static double big = 1e15;

    @SuppressFindings("only the sign matters")
    static double known() {
        DoubleSupplier lambda = () -> (big + 0.7) - big;
        DoubleSupplier anonymous = new DoubleSupplier() {
            @Override
            public double getAsDouble() {
                return (big + 0.7) - big;
            }
        };
        System.out.println(lambda.getAsDouble() + " " + anonymous.getAsDouble());
        System.out.println((big + 0.7) - big == 0.7);
        System.out.println(big * Double.MAX_VALUE);
        return (big + 0.7) - big;
    }

    @SuppressFindings
    static double rounded() {
        return big + 0.7;
    }

    @SuppressFindings
    static void show(double value) {
        System.out.println(value);
    }

    static double known(int overload) {
        return (big + 0.7) - big; // expect: ill-conditioned error
    }

    @SuppressFindings
    static class Whole {
        static double start = (big + 0.7) - big;

        class Inner {
            double value = (big + 0.7) - big;
        }
    }

    public static void main(String[] args) {
        System.out.println(2 * known() + " " + known(0));
        System.out.println(Whole.start + " " + new Whole().new Inner().value);
        System.out.println(rounded() - big); // expect: ill-conditioned error
        show((big + 0.7) - big); // expect: ill-conditioned error
        System.out.println(Shadow.exact(big + 0.7) - big);
        System.out.println(Shadow.exact((float) big + 1e8f) - (float) Shadow.exact((float) big));
        System.out.println(Shadow.withError(100.0, 1e-3) - 99); // expect: ill-conditioned error
        System.out.println(Shadow.withError(100f, 1e-3) - 50);
        System.out.println(Shadow.withError(1.0, 0.5)); // expect: ill-conditioned error
        System.out.println(Shadow.withError(1.0, Double.NaN)); // expect: ill-conditioned error
        System.out.println(Shadow.withError(Double.NaN, 1));
        Shadow.digitsOf((big + 0.7) - big); // expect: ill-conditioned warning
    }
}
