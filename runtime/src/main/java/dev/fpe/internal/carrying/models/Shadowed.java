package dev.fpe.internal.carrying.models;

/** A value and its shadow, where the JDK can carry only an object. */
public record Shadowed(double value, double shadow) {
    public static final Shadowed ZERO = new Shadowed(0, 0);
}
