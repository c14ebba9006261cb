package cases;

/** Residuals that another method computes, and zeros that are or are not magnified. */
public class Residuals {
    static double miss(double x) {
        return x * x * x - 15625; // expect: ill-conditioned note
    }

    static double excess(double x) {
        return x * x * x - 15625; // expect: ill-conditioned note
    }

    static double untilClose(double x) {
        while (Math.abs(miss(x)) > 1e-7) {
            x = (2 * x + 15625 / (x * x)) / 3;
        }
        return x;
    }

    static double fixedRounds(double x) {
        for (int i = 0; i < 40; i++) {
            x -= excess(x) / (3 * x * x);
        }
        return x;
    }

    static double distance(double x1, double y1, double x2, double y2) {
        double dx = x1 - x2; // allow: ill-conditioned warning
        double dy = y1 - y2;
        return Math.sqrt(dx * dx + dy * dy);
    }

    static double deviation(double reading) {
        double squares = reading * reading + reading * reading + reading * reading;
        double mean = (reading + reading + reading) / 3;
        return Math.sqrt(Math.abs(squares / 3 - mean * mean)); // expect: ill-conditioned error
    }

    public static void main(String[] args) {
        double sum = 0;
        double deviations = 0;
        for (int guess = 1; guess <= 50; guess++) {
            sum += untilClose(guess) + fixedRounds(guess);
            deviations += deviation(1000.1 * guess);
        }
        double north = 5552599.27 + args.length;
        System.out.println(sum + " " + deviations);
        System.out.println(distance(north + 0.1 + 0.2, 1, north + 0.3, 1) + " " + distance(north + 1e-9, 1, north, 1));
        System.out.println(6378137 * Math.cos(Math.PI / 2 + args.length) * 1000);
    }
}
