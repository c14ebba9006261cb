/** What unaudited methods do to errors. The agent lists these models in its {@code Models} table. */
@NullMarked
package dev.fpe.internal.models;

import org.jspecify.annotations.NullMarked;
