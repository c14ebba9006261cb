package dev.fpe.results;

/** The largest {@code re} (4.2) of any value that a line computed. */
public record LineProfile(Location location, double relativeError) {}
