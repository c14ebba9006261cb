package app;

public class Till {
    static long cents(double price) {
        return (long) (price * 100);
    }

    static double fee(double amount) {
        return amount * 3 > 0.3 ? 1.25 : 1;
    }

    static double tariff(double use) {
        return use * 3 <= 0.3 ? 30 * use : 3 + 20 * (use * 3 - 0.3);
    }

    static double luck(double stake) {
        return (stake * 3 > 0.3 ? 2 : 1) * Math.random();
    }

    static String shown(double share) {
        return String.format("%.0f", share * 100);
    }
}
