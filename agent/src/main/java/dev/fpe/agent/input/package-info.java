/** Reads result files, within limits, and says what is wrong with those that cannot be read. */
@NullMarked
package dev.fpe.agent.input;

import org.jspecify.annotations.NullMarked;
