package dev.fpe.agent.rewrite;

/**
 * What all rewriting in one JVM shares.
 *
 * @param repairs whether results may be changed, under {@code action=repair}
 */
public record Audit(Scope scope, TestCode tests, Inventory inventory, boolean repairs) {}
