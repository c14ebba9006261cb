/** Decisions that use error estimates (§10), and hard problems solved by precision extension. */
@NullMarked
package com.acme.robust;

import org.jspecify.annotations.NullMarked;
