/** Finds and reads the source files that results name. */
@NullMarked
package dev.fpe.agent.source;

import org.jspecify.annotations.NullMarked;
