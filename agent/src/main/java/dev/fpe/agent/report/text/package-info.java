/** Findings for a terminal or a build log. */
@NullMarked
package dev.fpe.agent.report.text;

import org.jspecify.annotations.NullMarked;
