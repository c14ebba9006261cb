package com.acme.robust;

import dev.fpe.Fpe;

/** Takes the decisions of §10 in three ways. Only the estimate gets all of them right. */
public final class Decisions {
    private static final double TOLERANCE = 1e-9;

    private Decisions() {}

    public static void main(String[] args) {
        System.out.printf("%-28s %-6s %-10s %s%n", "", "==", "tolerance", "estimate");
        circle("a circle", Ellipse.through(Fpe.of("0.51"), Fpe.of("0.68"), Fpe.of("0.85"), Fpe.ZERO));
        circle("a slight ellipse", Ellipse.through(Fpe.of("0.3"), Fpe.of("0.4"), Fpe.of("0.500000000001"), Fpe.ZERO));
        parallel("parallel lines", Line.of("0.1", "0.7", "1"), Line.of("0.3", "2.1", "5"));
        parallel("the same, scaled up", Line.of("10000.1", "70000.7", "1"), Line.of("30000.3", "210002.1", "5"));
        parallel("crossing lines, scaled down", Line.of("1e-6", "0", "1"), Line.of("0", "1e-6", "1"));
    }

    private static void circle(String name, Ellipse ellipse) {
        row(name, ellipse.a().value(), ellipse.b().value(), ellipse.isCircle());
    }

    private static void parallel(String name, Line first, Line second) {
        row(name, first.determinant(second).value(), 0, first.isParallelTo(second));
    }

    private static void row(String name, double x, double y, boolean byEstimate) {
        boolean byTolerance = Math.abs(x - y) < TOLERANCE * (1 + Math.abs(x));
        System.out.printf("%-28s %-6s %-10s %s%n", name, x == y, byTolerance, byEstimate);
    }
}
