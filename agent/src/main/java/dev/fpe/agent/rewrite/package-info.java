/** Decides class by class what to rewrite, and keeps account of it. */
@NullMarked
package dev.fpe.agent.rewrite;

import org.jspecify.annotations.NullMarked;
