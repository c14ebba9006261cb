package dev.fpe.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A further fact about a finding. The log and every report show all of them, each in its own way.
 *
 * @param label such as "called from"
 * @param text what follows the place and the reading, or empty
 */
public record Detail(
        String label, @Nullable Location place, @Nullable Reading reading, String text) {
    public static List<Detail> of(Finding finding) {
        List<Detail> details = new ArrayList<>();
        if (finding.caller() != null) {
            details.add(new Detail("called from", finding.caller(), null, ""));
        }
        if (finding.exit() != null) {
            details.add(of(finding.exit()));
        }
        return details;
    }

    public static Detail of(Exit exit) {
        return new Detail("left at", exit.location(), exit.reading(), "");
    }

    /** What follows the label, with the place as the caller spells it. */
    public String after(String spelledPlace) {
        String values = reading == null ? "" : " as " + Wording.accuracy(reading);
        return (spelledPlace + values + (text.isEmpty() ? "" : " " + text)).strip();
    }
}
