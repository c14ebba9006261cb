/** One small method for each instruction, and the slow branches that lost values take. */
@NullMarked
package dev.fpe.internal.interpreting.operations;

import org.jspecify.annotations.NullMarked;
