package dev.fpe.agent.cli;

import dev.fpe.agent.results.Departure;
import dev.fpe.agent.results.Evidence;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Kind;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.results.Reading;
import dev.fpe.agent.results.Results;
import java.util.List;

/** Findings and results for tests, in a small source file. */
public final class Samples {
    public static final String PATH = "src/com/acme/Shapes.java";
    public static final String SOURCE = """
            package com.acme;

            class Shapes {
                double area(double a, double b, double c, double d) {
                    double cross = a * b - c * d; // größer
                    double gap = a - b;
                    if (cross > 0) {
                        System.out.println(cross);
                    }
                    return gap;
                }
            }
            """;
    public static final Location TEST = new Location("com.acme.ShapesTest", "farAway", "ShapesTest.java", 20);

    private Samples() {}

    public static Location line(int line) {
        return new Location("com.acme.Shapes", "area", "Shapes.java", line);
    }

    /** A cancellation whose value leaves at line 8. */
    public static Finding lost(Location location, Level level, String expression) {
        Reading reading = new Reading("0.012304", "0.012345", 3);
        Location runner = new Location("org.junit.runners.Suite", "run", "Suite.java", 1);
        Evidence evidence = new Evidence(
                "subtract",
                "double",
                expression,
                reading,
                "cancellation",
                "The digits cancel.",
                "main",
                List.of(location, TEST, runner));
        return new Finding(
                Kind.ILL_CONDITIONED, level, location, 2, evidence, new Departure(line(8), reading), null, null);
    }

    public static Finding error(int line) {
        return lost(line(line), Level.ERROR, "1.5 - 1.4");
    }

    public static Finding caused(Kind kind, Level level, int line, String cause) {
        Evidence evidence =
                new Evidence("subtract", "double", "a - b", new Reading("0.0", "7.0", 0), cause, "", "main", List.of());
        return new Finding(kind, level, line(line), 1, evidence, null, null, null);
    }

    public static Finding bare(Kind kind, Level level, Location location) {
        return new Finding(kind, level, location, 1, null, null, null, null);
    }

    public static Finding echo(int line, int lead) {
        return new Finding(Kind.SUSPECT_COMPARISON, Level.WARNING, line(line), 1, null, null, line(10), line(lead));
    }

    public static Results results(Finding... findings) {
        return new Results(3, List.of(), List.of(), List.of(findings), List.of());
    }
}
