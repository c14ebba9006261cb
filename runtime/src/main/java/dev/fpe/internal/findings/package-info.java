/** Sites, origins, and the tally of what each line did. */
@NullMarked
package dev.fpe.internal.findings;

import org.jspecify.annotations.NullMarked;
