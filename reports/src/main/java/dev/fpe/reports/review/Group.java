package dev.fpe.reports.review;

import dev.fpe.results.LineKey;
import dev.fpe.results.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A finding, and those with the same cause. */
public record Group(ReviewedFinding lead, List<ReviewedFinding> echoes) {
    /** Keeps the order of the leads. An echo whose lead is not among the findings leads a group of its own. */
    public static List<Group> of(List<ReviewedFinding> findings) {
        Map<LineKey, Group> byLine = new HashMap<>();
        List<Group> candidates = findings.stream()
                .map(finding -> new Group(finding, new ArrayList<>()))
                .toList();
        for (Group group : candidates) {
            if (group.lead().finding().echoOf() == null) {
                byLine.putIfAbsent(LineKey.of(group.lead().finding().location()), group);
            }
        }
        List<Group> groups = new ArrayList<>();
        for (Group candidate : candidates) {
            Location echoOf = candidate.lead().finding().echoOf();
            Group cause = echoOf == null ? null : byLine.get(LineKey.of(echoOf));
            if (cause == null) {
                groups.add(candidate);
            } else {
                cause.echoes().add(candidate.lead());
            }
        }
        return groups;
    }
}
