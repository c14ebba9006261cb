package dev.fpe.reports.baseline;

import dev.fpe.terms.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Pairs today's findings with a baseline's entries. An entry accepts one finding, so a second in its method is new. */
public final class BaselineMatch {
    /** What the baseline says of a finding. */
    public enum Standing {
        ACCEPTED,
        NEW,
        /** It is in the baseline, at a lower level. */
        WORSE,
        /** Its method has more findings like it than are accepted, and nothing tells which of them is new. */
        ONE_TOO_MANY
    }

    /** From the surest sign that two are the same finding to the weakest. */
    private static final List<BiPredicate<BaselineEntry, BaselineEntry>> LIKENESSES = List.of(
            (a, b) -> bothHaveCode(a, b) && a.compactCode().equals(b.compactCode()),
            (a, b) -> bothHaveCode(a, b) && a.ofFirstRules() && isMisread(a, b),
            (a, b) ->
                    !bothHaveCode(a, b) && !a.example().isEmpty() && a.example().equals(b.example()),
            (a, b) -> !bothHaveCode(a, b) && sameOperation(a, b),
            // The first rules showed a line's worst operation, which need not be the one whose value left.
            (a, b) -> !bothHaveCode(a, b) && a.ofFirstRules() && a.level() == Level.ERROR);

    private static final Comparator<BaselineEntry> HIGHEST_FIRST =
            Comparator.comparing(BaselineEntry::level).reversed();

    private final IdentityHashMap<BaselineEntry, Standing> standings = new IdentityHashMap<>();
    private final List<BaselineEntry> unused = new ArrayList<>();

    /** Findings are told apart by identity, since two lines of a method can look the same. */
    public BaselineMatch(List<BaselineEntry> baseline, List<BaselineEntry> findings) {
        Map<String, List<BaselineEntry>> findingsByScope = byScope(findings);
        byScope(baseline).forEach((scope, entries) -> {
            List<BaselineEntry> open = findingsByScope.getOrDefault(scope, new ArrayList<>());
            LIKENESSES.forEach(likeness -> pair(entries, open, likeness));
            unused.addAll(entries);
        });
        unused.sort(BaselineEntry.ORDER);
    }

    public Standing standingOf(BaselineEntry finding) {
        return standings.getOrDefault(finding, Standing.NEW);
    }

    /** The entries that no longer occur. */
    public List<BaselineEntry> unused() {
        return unused;
    }

    /** Removes from both lists what it pairs. */
    private void pair(
            List<BaselineEntry> entries, List<BaselineEntry> open, BiPredicate<BaselineEntry, BaselineEntry> alike) {
        IdentityHashMap<BaselineEntry, BaselineEntry> findingByEntry = new IdentityHashMap<>();
        for (BaselineEntry entry : entries) {
            for (int i = 0; i < open.size(); i++) {
                if (alike.test(entry, open.get(i))) {
                    findingByEntry.put(entry, open.remove(i));
                    break;
                }
            }
        }
        entries.removeIf(findingByEntry::containsKey);
        Set<BaselineEntry> surplus = Collections.newSetFromMap(new IdentityHashMap<>());
        findingByEntry.forEach((entry, finding) -> {
            boolean worse = finding.level().compareTo(entry.level()) > 0;
            standings.put(finding, worse ? Standing.WORSE : Standing.ACCEPTED);
            for (BaselineEntry twin : open) {
                // Accepting one of two twins at a guess could point the user at the old line and hide the new one.
                if (twin.level() == finding.level()
                        && alike.test(entry, twin)
                        && entries.stream().noneMatch(other -> couldBeSame(other, twin))) {
                    surplus.add(finding);
                    surplus.add(twin);
                }
            }
        });
        surplus.forEach(finding -> standings.put(finding, Standing.ONE_TOO_MANY));
    }

    private static boolean couldBeSame(BaselineEntry entry, BaselineEntry finding) {
        return LIKENESSES.stream().anyMatch(likeness -> likeness.test(entry, finding));
    }

    /** Such an entry can hold a comment that was taken for a string, or accents that were read in the wrong charset. */
    private static boolean isMisread(BaselineEntry entry, BaselineEntry finding) {
        String then = entry.code().replaceAll("[^!-~]", "");
        String now = finding.code().replaceAll("[^!-~]", "");
        return then.equals(now) || then.startsWith(now + "//") || then.startsWith(now + "/*");
    }

    private static boolean bothHaveCode(BaselineEntry a, BaselineEntry b) {
        return !a.code().isEmpty() && !b.code().isEmpty();
    }

    private static boolean sameOperation(BaselineEntry a, BaselineEntry b) {
        return a.operation().isEmpty()
                || b.operation().isEmpty()
                || a.operation().equals(b.operation());
    }

    private static Map<String, List<BaselineEntry>> byScope(List<BaselineEntry> entries) {
        Map<String, List<BaselineEntry>> groups = new HashMap<>();
        for (BaselineEntry entry : entries.stream().sorted(HIGHEST_FIRST).toList()) {
            groups.computeIfAbsent(entry.scope(), scope -> new ArrayList<>()).add(entry);
        }
        return groups;
    }
}
