/** The shadows of fields, array elements and boxes. */
@NullMarked
package dev.fpe.internal.carrying.heap;

import org.jspecify.annotations.NullMarked;
