/** Models of the library methods that compute, decide or show something. */
@NullMarked
package dev.fpe.internal.interpreting.models;

import org.jspecify.annotations.NullMarked;
