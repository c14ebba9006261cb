/** What audited code calls. The agent defines these packages in the boot class loader, renamed to {@code java.fpe}. */
@NullMarked
package dev.fpe.internal;

import org.jspecify.annotations.NullMarked;
