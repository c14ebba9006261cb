/** Finds and reads the source files that results name. */
@NullMarked
package dev.fpe.reports.source;

import org.jspecify.annotations.NullMarked;
