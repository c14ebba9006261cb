/** Recognizes code that recovers or bounds its own rounding errors. */
@NullMarked
package dev.fpe.agent.rewrite.compensation;

import org.jspecify.annotations.NullMarked;
