/** The command line of the agent jar. */
@NullMarked
package dev.fpe.agent.cli;

import org.jspecify.annotations.NullMarked;
