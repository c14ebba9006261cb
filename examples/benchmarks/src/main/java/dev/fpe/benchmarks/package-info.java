/** Runs the programs with and without the agent, and prints the ratios. */
@NullMarked
package dev.fpe.benchmarks;

import org.jspecify.annotations.NullMarked;
