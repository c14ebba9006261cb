/** What programs compile against. All of it is harmless without the agent. */
@NullMarked
package dev.fpe;

import org.jspecify.annotations.NullMarked;
