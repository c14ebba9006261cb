/** What {@code explain=true} keeps of each value: its exact counterpart, the sources of its error, and how it was made. */
@NullMarked
package dev.fpe.internal.tracing;

import org.jspecify.annotations.NullMarked;
