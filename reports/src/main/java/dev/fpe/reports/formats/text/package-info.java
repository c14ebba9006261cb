/** Findings for a terminal or a build log. */
@NullMarked
package dev.fpe.reports.formats.text;

import org.jspecify.annotations.NullMarked;
