package dev.fpe.agent.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Orders findings so that those most worth fixing come first. The order of the input makes no difference. */
public final class Ranking implements Comparator<Finding> {
    private final Map<Location, Integer> echoes = new HashMap<>();

    private Ranking(List<Finding> findings) {
        for (Finding finding : findings) {
            Location lead = finding.echoOf();
            if (lead != null) {
                echoes.put(lead, echoes.getOrDefault(lead, 0) + 1);
            }
        }
    }

    /** Causes before their echoes; then by level, the number of echoes, the fewest correct digits and the count. */
    public static List<Finding> ranked(List<Finding> findings) {
        List<Finding> ranked = new ArrayList<>(findings);
        ranked.sort(new Ranking(findings));
        return ranked;
    }

    @Override
    public int compare(Finding a, Finding b) {
        int order = Boolean.compare(isMinor(a), isMinor(b));
        order = order != 0 ? order : b.level().compareTo(a.level());
        order = order != 0 ? order : Integer.compare(echoesOf(b), echoesOf(a));
        order = order != 0 ? order : Integer.compare(digits(a), digits(b));
        order = order != 0 ? order : Long.compare(b.count(), a.count());
        order = order != 0 ? order : a.location().compareTo(b.location());
        return order != 0 ? order : a.kind().compareTo(b.kind());
    }

    private static boolean isMinor(Finding finding) {
        return finding.echoOf() != null || finding.level() == Level.NOTE;
    }

    private int echoesOf(Finding finding) {
        return echoes.getOrDefault(finding.location(), 0);
    }

    private static int digits(Finding finding) {
        Departure left = finding.left();
        Evidence evidence = finding.evidence();
        if (left != null) {
            return left.reading().digits();
        }
        return evidence == null ? 0 : evidence.reading().digits();
    }
}
