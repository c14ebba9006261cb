/** Which unaudited methods are modelled, and by what. */
@NullMarked
package dev.fpe.agent.rewrite.models;

import org.jspecify.annotations.NullMarked;
