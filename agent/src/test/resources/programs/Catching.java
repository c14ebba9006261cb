package app;

import dev.fpe.AccuracyException;

public class Catching {
    public static void main(String[] arguments) {
        for (int i = 0; i < 2; i++) {
            try {
                Subject.main(arguments);
            } catch (AccuracyException e) {
                ArithmeticException plain = e;
                System.out.println(plain.getStackTrace()[0] + " " + plain.getMessage().lines().findFirst().get());
            }
        }
        System.out.println(new Subject().drift(0.5));
    }
}
