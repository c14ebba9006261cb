package app;

/** Logs before and after a finding. The system properties that configure it must not reach the agent's log. */
public class Logging {
    public static void main(String[] arguments) {
        Subject.main(arguments);
        // This works only if nobody has started java.util.logging yet.
        System.setProperty("java.util.logging.manager", OwnManager.class.getName());
        System.setProperty("java.util.logging.SimpleFormatter.format", "jul: %5$s%n");
        System.out.println(java.util.logging.LogManager.getLogManager().getClass().getName());
        java.util.logging.Logger.getLogger("app").info("done");
        org.slf4j.LoggerFactory.getLogger("app").info("done");
        org.apache.logging.log4j.LogManager.getLogger("app").info("done");
    }

    public static class OwnManager extends java.util.logging.LogManager {}
}
