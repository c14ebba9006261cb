package app;

/** Java 25. */
public class Modern {
    sealed interface Shape permits Square, Circle {}

    record Square(double side) implements Shape {}

    record Circle(float radius) implements Shape {}

    private final double level;

    Modern(double step) {
        level = 1e12 + step;
        super();
    }

    static double width(Shape shape) {
        return switch (shape) {
            case Square(double side) when side > 0 -> side;
            case Square _ -> 0;
            case Circle(float radius) -> 2 * radius;
        };
    }

    public static void main(String[] arguments) {
        double width = width(new Square(new Modern(0.001).level));
        System.out.println(width - 1e12); // expect: ill-conditioned error
    }
}
