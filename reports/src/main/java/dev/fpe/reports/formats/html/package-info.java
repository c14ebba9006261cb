/** The static HTML report. Its templates, style sheet and script are resources of this package. */
@NullMarked
package dev.fpe.reports.formats.html;

import org.jspecify.annotations.NullMarked;
