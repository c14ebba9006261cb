/** Joins results, sources and a baseline into what every report and the check work from. */
@NullMarked
package dev.fpe.reports.review;

import org.jspecify.annotations.NullMarked;
