/** The programs that the benchmarks audit. */
@NullMarked
package com.acme.bench;

import org.jspecify.annotations.NullMarked;
