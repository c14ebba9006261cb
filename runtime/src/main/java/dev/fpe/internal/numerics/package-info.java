/** The error formulas, as pure functions. Throughout, exact = value + error. */
@NullMarked
package dev.fpe.internal.numerics;

import org.jspecify.annotations.NullMarked;
