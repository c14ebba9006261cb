package shop;

public class Invoice {
    static double interest(double balance, double yearlyRate, double seconds) {
        double years = seconds / (365 * 24 * 3600);
        return balance * (Math.exp(yearlyRate * years) - 1);
    }

    static long cents(double price) {
        return (long) (price * 100);
    }

    public static void main(String[] args) {
        System.out.println("Interest: " + interest(5e9, 0.0001, 0.001));
        System.out.println("Cents: " + cents(4.35));
    }
}
