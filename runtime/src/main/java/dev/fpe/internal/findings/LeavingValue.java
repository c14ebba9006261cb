package dev.fpe.internal.findings;

/** Where a lost value left, and what it was by then. */
public record LeavingValue(Site site, double value, double shadow, boolean single) {}
