/** Every trick of the runtime that counts on HotSpot. docs/internals/speed.md says what each is worth. */
@NullMarked
package dev.fpe.internal.hotspot;

import org.jspecify.annotations.NullMarked;
