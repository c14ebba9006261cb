/** The one entry point for the command line and for build tools. */
@NullMarked
package dev.fpe.reports;

import org.jspecify.annotations.NullMarked;
