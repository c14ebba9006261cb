/** The Maven goals. They find a project's files and settings, and leave the work to the agent jar's code. */
@NullMarked
package dev.fpe.maven;

import org.jspecify.annotations.NullMarked;
