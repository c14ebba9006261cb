/** The calls of Groovy and Clojure, whose operands have no types until they run. */
@NullMarked
package dev.fpe.internal.interpreting.dynamic;

import org.jspecify.annotations.NullMarked;
