/** What the report formats share. */
@NullMarked
package dev.fpe.reports.formats;

import org.jspecify.annotations.NullMarked;
