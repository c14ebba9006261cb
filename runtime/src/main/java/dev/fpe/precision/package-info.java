/**
 * Dynamic precision extension (§5, §13): a computation runs again at rising precision until its error is known to be
 * small enough. Start at {@link dev.fpe.precision.Precision}.
 */
@NullMarked
package dev.fpe.precision;

import org.jspecify.annotations.NullMarked;
