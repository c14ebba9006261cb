/** Rewrites one method, with a class for each family of instruction. */
@NullMarked
package dev.fpe.agent.rewrite.method;

import org.jspecify.annotations.NullMarked;
