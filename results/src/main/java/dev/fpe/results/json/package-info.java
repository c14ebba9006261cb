/** The JSON of result files, and how to read any of our JSON files within limits. */
@NullMarked
package dev.fpe.results.json;

import org.jspecify.annotations.NullMarked;
