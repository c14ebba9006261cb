package twins;

import java.util.List;

/** A comment that names a twin stands on the line of its finding, here and in the other languages. */
public class Twin {
    record Point(double x, double y) {}

    static double big = 1e15;

    static double rounded() {
        return big + 0.7;
    }

    static double gap(double a, double b) {
        return a - b; // twin: helper
    }

    public static void main(String[] args) {
        System.out.println(rounded() - big); // twin: plain
        System.out.println(gap(rounded(), big));
        System.out.println(1e9 * (1 - Math.cos(1e-7 * (1 + args.length)))); // twin: cosine
        System.out.println(Math.max(Math.abs(-rounded()), 1) - big); // twin: selection
        System.out.println(new Point(rounded() - big, 0)); // twin: record
        System.out.println(String.format("%.3f", rounded() - big)); // twin: format
        System.out.println(List.of(rounded() - big)); // twin: shown
        System.out.println(List.of(rounded()).stream().map(x -> x - big).toList().get(0)); // twin: list
        System.out.println(java.util.Arrays.stream(new double[] {rounded(), 1}).sorted().toArray()[1] - big); // twin: sorted
        System.out.println(java.util.stream.DoubleStream.of(rounded(), 1).max().orElse(0) - big); // twin: greatest
        System.out.println(java.util.stream.DoubleStream.of(rounded(), -big).sum()); // twin: sum
        System.out.println(List.of(rounded(), -big).stream().mapToDouble(x -> x).sum()); // twin: boxedSum
        double[] filled = new double[2];
        java.util.Arrays.fill(filled, rounded());
        System.out.println(filled[1] - big); // twin: filled
        double[] total = {0};
        List.of(big, 0.7).forEach(x -> total[0] += x);
        System.out.println(total[0] - big); // twin: closure
        double tenth = Double.parseDouble("0.1");
        System.out.println(tenth + 0.2 == 0.3); // twin: comparison
        System.out.println((int) ((tenth + 0.7) * 10)); // twin: cast
        System.out.println(Math.sqrt(0.3 - (tenth + 0.2))); // twin: root
        System.out.println(1e9 * ((1e-3f + (float) tenth * 1e5f) - 1e4f)); // twin: single
    }
}
