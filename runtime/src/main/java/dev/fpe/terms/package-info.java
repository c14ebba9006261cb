/** The words that a finding is made of, shared by the runtime, the result files and the reports. They are no API. */
@NullMarked
package dev.fpe.terms;

import org.jspecify.annotations.NullMarked;
