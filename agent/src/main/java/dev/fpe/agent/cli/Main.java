package dev.fpe.agent.cli;

import dev.fpe.reports.cli.Commands;

/** What {@code java -jar fpe-agent.jar} runs. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Commands.run(arguments));
    }
}
