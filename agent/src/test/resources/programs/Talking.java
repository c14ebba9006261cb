package app;

import java.io.OutputStream;
import java.io.PrintStream;

/** A warning that comes first, and an error that outranks it; each many times. */
public class Talking {
    public static void main(String[] arguments) {
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        double tenth = 0.1;
        int equal = 0;
        for (int i = 0; i < 50; i++) {
            equal += tenth + 0.2 == 0.3 ? 1 : 0;
            Double.toString(new Subject().drift(0.001));
        }
        System.out.println(equal);
    }
}
