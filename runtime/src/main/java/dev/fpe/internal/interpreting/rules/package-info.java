/** The rules of docs/findings.md: what becomes a finding, at which line and at which level. */
@NullMarked
package dev.fpe.internal.interpreting.rules;

import org.jspecify.annotations.NullMarked;
