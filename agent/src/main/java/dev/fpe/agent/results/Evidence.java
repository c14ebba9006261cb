package dev.fpe.agent.results;

import java.util.List;

/**
 * The worst occurrence of a finding, with the stack and thread of one occurrence.
 *
 * @param operation such as {@code subtract}, {@code cos}, {@code compare} or {@code floor}
 * @param type {@code double} or {@code float}
 * @param expression the operation with its operands' values, such as {@code 1.0 - 0.9999999999999999}
 * @param cause {@code cancellation}, {@code accumulation}, {@code condition}, {@code narrowing}, {@code underflow},
 *     {@code overflow}, {@code declared} or {@code rounding}
 * @param explanation the cause as a sentence about this occurrence
 */
public record Evidence(
        String operation,
        String type,
        String expression,
        Reading reading,
        String cause,
        String explanation,
        String thread,
        List<Location> stack) {}
