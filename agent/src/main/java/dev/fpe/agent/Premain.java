package dev.fpe.agent;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/**
 * The entry point. The rest of the agent gets a loader of its own, because it is
 * given access to JDK internals that the program must not gain.
 */
public final class Premain {
    private Premain() {}

    public static void premain(@Nullable String argument, Instrumentation instrumentation) throws Throwable {
        try {
            AgentLoader.open()
                    .loadClass("dev.fpe.agent.Installer")
                    .getMethod("install", String.class, Instrumentation.class)
                    .invoke(null, argument, instrumentation);
        } catch (InvocationTargetException e) {
            throw e.getCause() == null ? e : e.getCause();
        } catch (SecurityException e) {
            System.err.println("fpe: the security policy must grant the agent's jar java.security.AllPermission: "
                    + e.getMessage());
            System.exit(1);
        } catch (IOException e) {
            System.err.println("fpe: cannot read the agent's own jar: " + e.getMessage());
            System.exit(1);
        }
    }
}
