/** The findings that a team has accepted, in a form that survives edits. */
@NullMarked
package dev.fpe.reports.baseline;

import org.jspecify.annotations.NullMarked;
