/** What a result file holds, and the words for it. The log and every report take findings in this form. */
@NullMarked
package dev.fpe.results;

import org.jspecify.annotations.NullMarked;
