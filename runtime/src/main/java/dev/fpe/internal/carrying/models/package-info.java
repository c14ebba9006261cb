/** Models of the library methods that only move numbers: copies, boxes, buffers and streams. */
@NullMarked
package dev.fpe.internal.carrying.models;

import org.jspecify.annotations.NullMarked;
