/** The experiment's numbers as plain float and double. The agent audits this package. */
@NullMarked
package com.acme.pentagon.plain;

import org.jspecify.annotations.NullMarked;
