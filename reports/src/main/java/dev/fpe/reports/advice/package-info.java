/** What to try about a finding. */
@NullMarked
package dev.fpe.reports.advice;

import org.jspecify.annotations.NullMarked;
