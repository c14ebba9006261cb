/** Which unaudited methods are modelled, and by what. */
@NullMarked
package dev.fpe.agent.rewrite.compensation;

import org.jspecify.annotations.NullMarked;
