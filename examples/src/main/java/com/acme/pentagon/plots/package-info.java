/** The paper's Figs. 3 to 11, drawn from our samples. */
@NullMarked
package com.acme.pentagon.plots;

import org.jspecify.annotations.NullMarked;
