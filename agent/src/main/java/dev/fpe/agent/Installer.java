package dev.fpe.agent;

import dev.fpe.agent.options.OptionException;
import dev.fpe.agent.options.OptionParser;
import dev.fpe.agent.session.Session;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** Starts the audit, or stops the JVM with one message. It must not touch the runtime before that is defined. */
public final class Installer {
    private static final int BAD_OPTION = 2;

    private Installer() {}

    public static void install(@Nullable String argument, Instrumentation instrumentation)
            throws IOException, URISyntaxException, ClassNotFoundException {
        try {
            if (BootRuntime.isDefined()) {
                OptionParser.parse(argument);
                Session.declineSecond(String.valueOf(argument));
                return;
            }
            Preloader.start();
            BootRuntime.define(instrumentation);
            Session.start(OptionParser.parse(argument), instrumentation);
        } catch (OptionException e) {
            System.err.println("fpe: " + e.getMessage());
            System.exit(BAD_OPTION);
        }
    }
}
