package app;

/** Ends in the way that the property "end" names. */
public class Ending {
    public static void main(String[] arguments) throws Exception {
        String end = System.getProperty("end");
        if (end.equals("hook")) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> lateWork(arguments)));
            return;
        }
        Subject.main(arguments);
        switch (end) {
            case "exit" -> {
                Thread.currentThread().interrupt();
                System.exit(3);
            }
            case "throw" -> throw new IllegalStateException("the program's own");
            default -> {
                // Each line on standard input asks for one more occurrence.
                while (System.in.read() >= 0) {
                    Subject.main(arguments);
                }
            }
        }
    }

    private static void lateWork(String[] arguments) {
        try {
            Thread.sleep(300);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        Subject.main(arguments);
    }
}
