/** The formats that CI services read: SARIF, GitLab code quality and Markdown. */
@NullMarked
package dev.fpe.agent.report.ci;

import org.jspecify.annotations.NullMarked;
