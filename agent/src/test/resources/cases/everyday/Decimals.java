package cases;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.Locale;
import java.util.Scanner;

/** The ways in which a rounded number becomes a decimal, each beside one that comes out right. */
public class Decimals {
    public static void main(String[] args) throws ParseException {
        Locale.setDefault(Locale.US);
        double share = 0.145 + args.length;
        BigDecimal percent = BigDecimal.valueOf(share * 100);
        BigDecimal doubled = percent.multiply(BigDecimal.TEN).add(BigDecimal.ONE).negate();
        System.out.println(doubled.intValue()); // expect: suspect-conversion warning
        System.out.println(percent.setScale(0, RoundingMode.HALF_UP)); // expect: suspect-conversion warning
        System.out.println(percent.round(new MathContext(2))); // expect: suspect-conversion warning
        System.out.println(percent.divide(BigDecimal.TEN, 1, RoundingMode.HALF_UP)); // expect: suspect-conversion warning
        System.out.println(percent.setScale(3, RoundingMode.HALF_UP) + " " + new BigDecimal(share, MathContext.DECIMAL64));
        System.out.println(new BigDecimal(Math.sqrt(share)).signum() + " " + BigDecimal.valueOf(10).intValue());
        System.out.println(new BigDecimal(Double.toString(share * 100)).setScale(0, RoundingMode.HALF_UP)); // expect: suspect-conversion warning
        System.out.println(new BigDecimal(share * 100 + "").setScale(0, RoundingMode.HALF_UP)); // expect: suspect-conversion warning
        System.out.println(new BigDecimal(String.valueOf(share)).movePointRight(2).setScale(0, RoundingMode.HALF_UP));
        System.out.println(new BigDecimal(Float.toString(4.35f)).movePointRight(2).intValue());

        System.out.printf("%2$s %1$.0f%%%n", share * 100, "is"); // expect: suspect-conversion warning
        System.out.println("%d %.1e".formatted(7, share * 100)); // expect: suspect-conversion warning
        System.out.println(String.format("%.0f", percent)); // expect: suspect-conversion warning
        System.out.println(String.format("%.1f %<.15f %<.20f %f %.9f", share * 100, 123.45f, 0.1f));
        float total = 0;
        for (int i = 0; i < 100; i++) {
            total += 1234.57f;
        }
        System.out.println(String.format("%.2f", total)); // expect: suspect-conversion warning

        NumberFormat percents = NumberFormat.getPercentInstance();
        System.out.println(percents.format(0.575 + args.length)); // expect: suspect-conversion warning
        System.out.println(percents.format(0.576 + args.length));
        DecimalFormat cents = new DecimalFormat("0.00", DecimalFormatSymbols.getInstance(Locale.ROOT));
        cents.setRoundingMode(RoundingMode.DOWN);
        System.out.println(cents.format(Double.valueOf(1.15 * (3 + args.length)))); // expect: suspect-conversion warning
        System.out.println(cents.format(4.35 + args.length));

        double grouped = NumberFormat.getInstance().parse("1,080,000,000.001").doubleValue();
        System.out.println((long) (grouped * 1000)); // expect: suspect-conversion warning
        System.out.println((long) new Scanner("9007199254740993").nextDouble()); // expect: suspect-conversion warning
        System.out.println((long) Double.parseDouble("0x1.0000000001p52") + " " + Double.valueOf("1.2345678901234567E-5"));
        double third = 1.0 / (3 + args.length);
        System.out.println(Double.parseDouble(Double.toString(third * 7 * 1.1)) == third * 7 * 1.1);
        System.out.println((double) ((1L << 53) + args.length) == (double) ((1L << 53) + 1 + args.length)); // expect: suspect-comparison warning
        System.out.println(Math.round(16_777_217 + args.length)); // expect: suspect-conversion warning
    }
}
