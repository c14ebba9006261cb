package cases;

/** A real value that is under a billionth of an error is not taken for noise, so it is still there when the errors cancel. */
public class SmallBesideLost {
    public static void main(String[] args) {
        double big = 1e15 + args.length;
        double residue = (big + 0.7) - (big + 0.5) - 0.2; // allow: ill-conditioned warning
        double shifted = residue + 0x1p-35;
        double small = (1024 + shifted) - (1024 + residue);
        System.out.println(small * 0x1p35);
    }
}
