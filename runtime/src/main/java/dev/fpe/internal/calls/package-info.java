/** How errors cross a call while signatures stay as they are. */
@NullMarked
package dev.fpe.internal.calls;

import org.jspecify.annotations.NullMarked;
