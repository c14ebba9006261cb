/** Turns what the runtime tallies into the log and the result file. */
@NullMarked
package dev.fpe.agent.session;

import org.jspecify.annotations.NullMarked;
