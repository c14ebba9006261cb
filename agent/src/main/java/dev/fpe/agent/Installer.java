package dev.fpe.agent;

import dev.fpe.agent.options.OptionException;
import dev.fpe.agent.options.OptionParser;
import dev.fpe.agent.options.Options;
import dev.fpe.agent.session.Session;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** Starts the audit, or stops the JVM with one message. It must not touch the runtime before that is defined. */
public final class Installer {
    private static final int UNFIT_JVM = 1;
    private static final int BAD_OPTION = 2;

    private Installer() {}

    public static void install(@Nullable String argument, Instrumentation instrumentation) throws IOException {
        try {
            if (BootRuntime.isDefined()) {
                OptionParser.parse(argument);
                Session.declineSecond(String.valueOf(argument));
                return;
            }

            Options options = OptionParser.parse(argument);
            Session.start(options, BootRuntime.define(instrumentation, options.portable()), instrumentation);
        } catch (OptionException e) {
            System.err.println("fpe: " + e.getMessage());
            System.exit(BAD_OPTION);
        } catch (LinkageError | InternalError | ClassNotFoundException | IllegalArgumentException e) {
            System.err.println("fpe: this JVM (" + System.getProperty("java.vm.name") + " " + Runtime.version()
                    + ") lacks something that the agent needs; audit on HotSpot 17 to 25: "
                    + (e.getCause() == null ? e : e.getCause()));
            System.exit(UNFIT_JVM);
        }
    }
}
