/** Text as people type and save it. */
@NullMarked
package dev.fpe.agent.text;

import org.jspecify.annotations.NullMarked;
