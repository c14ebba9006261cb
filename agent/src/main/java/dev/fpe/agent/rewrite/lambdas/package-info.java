/** Audited adapters for lambdas and method references. */
@NullMarked
package dev.fpe.agent.rewrite.lambdas;

import org.jspecify.annotations.NullMarked;
