/** What the user asked for, from the agent flag and the config file. */
@NullMarked
package dev.fpe.agent.options;

import org.jspecify.annotations.NullMarked;
