/** Every trick of the agent's that counts on HotSpot. docs/internals/speed.md says what each is worth. */
@NullMarked
package dev.fpe.agent.hotspot;

import org.jspecify.annotations.NullMarked;
