/** How shadows cross a call while signatures stay as they are. */
@NullMarked
package dev.fpe.internal.carrying.calls;

import org.jspecify.annotations.NullMarked;
