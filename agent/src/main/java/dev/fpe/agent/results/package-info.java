/** What a result file holds. The log and every report read findings in this form. */
@NullMarked
package dev.fpe.agent.results;

import org.jspecify.annotations.NullMarked;
