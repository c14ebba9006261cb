/** Source lines, the origins that lost values name, and the tally of what each line did. */
@NullMarked
package dev.fpe.internal.findings;

import org.jspecify.annotations.NullMarked;
