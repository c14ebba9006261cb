package com.acme.pentagon;

/**
 * One computed coordinate.
 *
 * @param maxRe the largest relative error met anywhere in its problem
 */
public record Observation(double trueError, double estimatedError, double maxRe) {
    /** As in §6. */
    private static final double QEPS = 3e-10;

    /** Equation (4.4). An exact value that is known to be so has 1. */
    public double k() {
        return trueError == 0 && estimatedError == 0 ? 1 : trueError / estimatedError;
    }

    /** Equation (6.1). */
    public double c() {
        return trueError / (estimatedError < 0 ? estimatedError - QEPS : estimatedError + QEPS);
    }
}
