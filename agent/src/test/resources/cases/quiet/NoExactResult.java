package cases;

/** The divisor is 0 in exact arithmetic, so nothing made of the quotient has an exact value, let alone a large one. */
public class NoExactResult {
    public static void main(String[] args) {
        double tenth = 0.1 + args.length;
        double nothing = (tenth + 0.2) - 0.3; // expect: ill-conditioned warning
        double first = 3e-17 / nothing;
        double second = 7e-17 / nothing;
        double residual = first / (second * second) * second - first / second;
        System.out.println(residual * 1e-3);
    }
}
