/** Finds out, for {@code explain=true}, how the source spells the operands of each instruction. */
@NullMarked
package dev.fpe.agent.rewrite.spelling;

import org.jspecify.annotations.NullMarked;
