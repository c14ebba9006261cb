package dev.fpe.agent.results;

/** Where a lost value left the audited code or decided something, and what it had become by then. */
public record Departure(Location location, Reading reading) {}
