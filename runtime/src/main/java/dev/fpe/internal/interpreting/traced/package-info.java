/** The operations of {@code explain=true}. They work out the exact result, and hand it to the same rules. */
@NullMarked
package dev.fpe.internal.interpreting.traced;

import org.jspecify.annotations.NullMarked;
