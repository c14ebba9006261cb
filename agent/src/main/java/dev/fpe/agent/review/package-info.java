/** Joins results, sources and a baseline into what every report and the check work from. */
@NullMarked
package dev.fpe.agent.review;

import org.jspecify.annotations.NullMarked;
