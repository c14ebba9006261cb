/** Fits cures into Java sources. It only ever reads them. */
@NullMarked
package dev.fpe.reports.patch;

import org.jspecify.annotations.NullMarked;
