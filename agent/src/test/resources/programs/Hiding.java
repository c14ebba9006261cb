package app;

import java.lang.invoke.MethodHandles;

public class Hiding {
    public static void main(String[] arguments) throws Exception {
        byte[] bytes = Hiding.class.getResourceAsStream("Hiding$Hidden.class").readAllBytes();
        MethodHandles.lookup().defineHiddenClass(bytes, true);
    }

    static class Hidden {
        static {
            System.out.println(Math.sqrt(2));
        }
    }
}
