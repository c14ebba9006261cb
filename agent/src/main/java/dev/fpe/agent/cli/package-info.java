/** The jar's main class. */
@NullMarked
package dev.fpe.agent.cli;

import org.jspecify.annotations.NullMarked;
