/** Combines the results of many JVMs into one. */
@NullMarked
package dev.fpe.reports.merge;

import org.jspecify.annotations.NullMarked;
