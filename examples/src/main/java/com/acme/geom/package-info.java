/** A small geometry program with two numerical faults, and its repaired twin. */
@NullMarked
package com.acme.geom;

import org.jspecify.annotations.NullMarked;
