/** The formats that CI services read: SARIF, GitLab code quality and Markdown. */
@NullMarked
package dev.fpe.reports.formats.ci;

import org.jspecify.annotations.NullMarked;
