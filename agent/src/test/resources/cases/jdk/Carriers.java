package cases;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Storing a value in the JDK's classes is not leaving, and its error comes back out. */
public class Carriers {
    record Line(String item, double amount) {} // expect: suspect-comparison warning

    record Other(String item, double amount) {}

    @SuppressWarnings("unchecked")
    public static void main(String[] args) throws Exception {
        double big = 1e15 + args.length;
        double sum = big + 0.7;
        Point2D.Double point = new Point2D.Double(sum - big, 0); // expect: ill-conditioned warning
        point.y = sum;
        System.out.println(point.getY() - big); // expect: ill-conditioned error
        System.out.println(new Point2D.Double(sum, 0).distance(big, 0)); // expect: ill-conditioned error
        System.out.println(new Rectangle2D.Double(sum - big, 0, 1, 1)); // expect: ill-conditioned error
        Point2D moved = AffineTransform.getTranslateInstance(0.7, 0).transform(new Point2D.Double(big, 0), null);
        System.out.println(moved.getX() - big); // expect: ill-conditioned error
        Path2D path = new Path2D.Double();
        path.moveTo(sum, 0);
        System.out.println(path.getCurrentPoint().getX() - big); // expect: ill-conditioned error
        System.out.println(new Rectangle2D.Double(0.1, 0, 0.2, 1).contains(0.3, 0.5)); // expect: suspect-comparison warning

        ByteBuffer kept = ByteBuffer.allocateDirect(16).putDouble(sum - big).putDouble(sum); // expect: ill-conditioned warning
        System.out.println(kept.getDouble(8) - big); // expect: ill-conditioned error
        System.out.println(ByteBuffer.allocate(4).putFloat((float) (sum - big)).array()[0]); // expect: ill-conditioned error
        System.out.println(Double.hashCode(sum - big)); // expect: ill-conditioned warning

        long count = (long) big;
        System.out.println(LongStream.of(count, count, count + 1).average().orElseThrow() - big); // expect: ill-conditioned error
        System.out.println(List.of(count, count, count + 1).stream().collect(Collectors.averagingLong(n -> n)) - big); // expect: ill-conditioned error
        System.out.println(LongStream.empty().average() + " " + LongStream.of(1, 2).summaryStatistics().getAverage());
        DoubleUnaryOperator shift = x -> x + 0.7;
        System.out.println(shift.andThen(x -> x - big).applyAsDouble(big)); // expect: ill-conditioned error

        double tie = 0.1 + args.length + 0.2;
        System.out.println(new Line("a", tie).equals(new Line("a", 0.3)) + " " + new Other("a", tie).equals(new Other("b", 0.3)));
        System.out.println(Arrays.equals(new double[] {tie, 1}, new double[] {0.3, 2}));
        System.out.println(Arrays.binarySearch(new double[] {0.1, 0.3}, tie)); // expect: suspect-comparison warning
        System.out.println(Map.Entry.<Integer, Double>comparingByValue().compare(Map.entry(1, tie), Map.entry(2, 0.3))); // expect: suspect-comparison warning
        Comparator<Line> byItem = Comparator.comparing(Line::item);
        System.out.println(byItem.thenComparingDouble(Line::amount).reversed().compare(new Line("a", tie), new Line("a", 0.3))); // expect: suspect-comparison warning
        try {
            byItem.compare(new Line(null, 1), new Line("a", 1));
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(Comparator.comparingDouble((ToDoubleFunction<Line> & Serializable) Line::amount));
        Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        System.out.println(Arrays.hashCode(bytes.toByteArray()) + " " + ((Comparator<Line>) copy).compare(new Line("", 1), new Line("", 2)));
    }
}
