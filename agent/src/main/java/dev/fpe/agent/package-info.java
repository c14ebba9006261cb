/** Start-up. */
@NullMarked
package dev.fpe.agent;

import org.jspecify.annotations.NullMarked;
