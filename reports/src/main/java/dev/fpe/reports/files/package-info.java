/** Which files a command may read, and which it may overwrite. */
@NullMarked
package dev.fpe.reports.files;

import org.jspecify.annotations.NullMarked;
