/** One small method for each instruction, and the slow branches that lost values take. */
@NullMarked
package dev.fpe.internal.operations;

import org.jspecify.annotations.NullMarked;
