/** Arithmetic and functions with hundreds of bits. */
@NullMarked
package dev.fpe.internal.numerics.precise;

import org.jspecify.annotations.NullMarked;
