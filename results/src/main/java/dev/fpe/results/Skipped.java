package dev.fpe.results;

/**
 * Code in the audited packages that ran without an audit.
 *
 * @param method {@code *} for a whole class
 */
public record Skipped(String className, String method, String reason) {}
