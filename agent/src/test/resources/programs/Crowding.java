package app;

import java.lang.reflect.Method;
import java.util.List;

/** Uses up the agent's sites, as a million audited lines would, between loading two classes. */
public class Crowding {
    static class Late {
        static double third(double x) {
            return x / 3;
        }
    }

    public static void main(String[] arguments) throws Exception {
        Subject.main(arguments);
        Class<?> sites = Class.forName("java.fpe.findings.SiteTable");
        Object site = ((List<?>) sites.getMethod("all").invoke(null)).get(0);
        Method register = sites.getMethod("register", site.getClass());
        while ((int) register.invoke(null, site) != 0) {}
        System.out.println(Late.class.getDeclaredMethod("third", double.class).invoke(null, 6));
        Subject.main(arguments);
    }
}
