package cases;

/** Weights with hardly a right digit still give a right mean, and the estimates must cancel as the errors do. */
public class CancellingErrors {
    public static void main(String[] args) {
        double big = 1e15 + args.length;
        double weight = (big + 0.7) - big; // expect: ill-conditioned warning
        double place = 1234.5;
        double mean = (weight * place + 3 * weight * place) / (weight + 3 * weight);
        System.out.println(Math.abs(mean - place) < 1e-9);
    }
}
