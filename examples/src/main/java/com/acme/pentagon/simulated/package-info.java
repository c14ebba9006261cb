/** A floating-point format of any width, with the paper's first-order error estimates (§9). */
@NullMarked
package com.acme.pentagon.simulated;

import org.jspecify.annotations.NullMarked;
