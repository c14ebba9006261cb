/** The runtime methods that rewritten code calls. */
@NullMarked
package dev.fpe.agent.rewrite.hooks;

import org.jspecify.annotations.NullMarked;
