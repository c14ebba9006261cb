/** Combines the results of many JVMs into one. */
@NullMarked
package dev.fpe.agent.merge;

import org.jspecify.annotations.NullMarked;
