/** Runs while the jar is built, and is not in it. */
@NullMarked
package dev.fpe.agent.build;

import org.jspecify.annotations.NullMarked;
