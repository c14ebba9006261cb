/** The command line of the agent jar. */
@NullMarked
package dev.fpe.reports.cli;

import org.jspecify.annotations.NullMarked;
