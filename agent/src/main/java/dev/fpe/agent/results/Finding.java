package dev.fpe.agent.results;

import org.jspecify.annotations.Nullable;

/**
 * All that one line did of one kind.
 *
 * @param evidence absent only in a file that holds no more than the required fields
 * @param caller for a finding in a helper that only compares what it is given, the calling line that tells most
 * @param echoOf the line of the finding that leads this one's group, when both have one cause
 */
public record Finding(
        Kind kind,
        Level level,
        Location location,
        long count,
        @Nullable Evidence evidence,
        @Nullable Departure left,
        @Nullable Location caller,
        @Nullable Location echoOf) {}
