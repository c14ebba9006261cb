/** Finds out by experiment whether a finding changes what the program gives out. */
@NullMarked
package dev.fpe.reports.confirm;

import org.jspecify.annotations.NullMarked;
