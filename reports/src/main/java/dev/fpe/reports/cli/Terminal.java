package dev.fpe.reports.cli;

import dev.fpe.reports.Printer;
import java.io.PrintWriter;

/** Prints all kinds of line to one stream. */
record Terminal(PrintWriter out, boolean hasColour) implements Printer {
    @Override
    public void finding(String line) {
        // Not println, which flushes: a report can have a million lines.
        out.append(line).append(System.lineSeparator());
    }

    @Override
    public void warn(String line) {
        out.println(line);
    }

    @Override
    public void info(String line) {
        out.println(line);
    }
}
