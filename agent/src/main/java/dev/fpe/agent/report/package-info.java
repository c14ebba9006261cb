/** What the report formats share: wording, advice and the writing of files. */
@NullMarked
package dev.fpe.agent.report;

import org.jspecify.annotations.NullMarked;
