package dev.fpe.results;

import dev.fpe.terms.Cause;
import java.util.List;

/**
 * One occurrence of a finding: the worst, or the one whose value left.
 *
 * @param operation such as {@code subtract}, {@code cos}, {@code compare} or {@code floor}
 * @param type {@code double} or {@code float}
 * @param expression the operation with its operands' values, such as {@code 1.0 - 0.9999999999999999}
 * @param explanation the cause as a sentence about this occurrence
 */
public record Evidence(
        String operation,
        String type,
        String expression,
        Reading reading,
        Cause cause,
        String explanation,
        String thread,
        List<Location> stack) {}
