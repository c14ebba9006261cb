/** What {@code action=repair} puts in place of values and decisions. */
@NullMarked
package dev.fpe.internal.interpreting.repair;

import org.jspecify.annotations.NullMarked;
