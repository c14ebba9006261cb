/** Spells exact values, and turns the traces of {@code explain=true} into sources and formulas. */
@NullMarked
package dev.fpe.agent.explain;

import org.jspecify.annotations.NullMarked;
