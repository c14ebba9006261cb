package cases;

import java.util.List;
import java.util.Objects;

/** Comparisons and conversions that the JDK makes for the program. */
public class Decisions {
    public static void main(String[] args) {
        double tenth = 0.1 + args.length;
        Double sum = tenth + 0.2;
        Float small = (1.1f + args.length) + 2.2f;
        System.out.println(sum.compareTo(0.3)); // expect: suspect-comparison warning
        System.out.println(sum.compareTo(0.4));
        System.out.println(Objects.equals(sum, 0.3)); // expect: suspect-comparison warning
        System.out.println(sum.equals("0.3"));
        System.out.println(Float.compare(small, 3.3f)); // expect: suspect-comparison warning
        System.out.println(small.equals(3.3f)); // expect: suspect-comparison warning
        System.out.println(small.compareTo(3.3f)); // expect: suspect-comparison warning
        System.out.println(List.of(sum, 0.3).stream().max(Double::compare).isPresent()); // expect: suspect-comparison warning
        Number eight = (tenth + 0.7) * 10;
        System.out.println(eight.intValue()); // expect: suspect-conversion warning
        System.out.println(eight.longValue()); // expect: suspect-conversion warning
        System.out.println(sum.intValue());
    }
}
