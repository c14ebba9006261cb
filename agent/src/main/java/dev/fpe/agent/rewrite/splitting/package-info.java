/** Moves parts of a rewritten method into methods of their own, so that HotSpot will compile it. */
@NullMarked
package dev.fpe.agent.rewrite.splitting;

import org.jspecify.annotations.NullMarked;
