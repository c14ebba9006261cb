/** Files and text as people type and save them. */
@NullMarked
package dev.fpe.results.io;

import org.jspecify.annotations.NullMarked;
