/** Moves shadows beside their values. To this code a shadow is 64 opaque bits, of which 0 stands for "none". */
@NullMarked
package dev.fpe.internal.carrying;

import org.jspecify.annotations.NullMarked;
