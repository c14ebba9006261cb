/**
 * The errors of the elementary functions. Each public method gives {@code f(x + ex) - returned} for finite arguments:
 * NaN where {@code f} is undefined or has a pole, and an infinity where it is beyond the range of {@code double}.
 *
 * <p>Error bounds are relative to {@code f}. To them add the rounding of the difference itself and, where {@code f} is
 * below 2^-969, a few multiples of {@link Double#MIN_VALUE}.
 *
 * <p>Nothing is allocated, so no method can return both halves of a double-double. A caller that needs both passes 0 as
 * {@code returned} to get the high half, and then the high half to get the low one. Each table is computed when its
 * class is first used.
 *
 * <p>The long methods are kept from being inlined: several in one unit of compiled code make JDK 17 spill its registers.
 */
@NullMarked
package dev.fpe.internal.numerics.functions;

import org.jspecify.annotations.NullMarked;
