/** The static HTML report. Its templates, style sheet and script are resources of this package. */
@NullMarked
package dev.fpe.agent.report.html;

import org.jspecify.annotations.NullMarked;
