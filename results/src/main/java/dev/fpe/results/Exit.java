package dev.fpe.results;

/** Where a lost value left the audited code or decided something, and what it had become by then. */
public record Exit(Location location, Reading reading) {}
