package dev.fpe.internal.findings;

import dev.fpe.terms.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every finding of this JVM, and the reporter that hears of them. */
public final class Tallies {
    private static final Map<String, Tally> BY_LINE = new LinkedHashMap<>();

    private static volatile @Nullable Reporter reporter;

    private Tallies() {}

    public static void reportTo(Reporter newReporter) {
        reporter = newReporter;
    }

    /** The findings, in the order in which their lines first went wrong. */
    public static List<Tally> reported() {
        List<Tally> reported = new ArrayList<>();
        synchronized (BY_LINE) {
            for (Tally tally : BY_LINE.values()) {
                if (tally.isReported()) {
                    reported.add(tally);
                }
            }
        }
        return reported;
    }

    static @Nullable Reporter reporter() {
        return reporter;
    }

    /** A line has one finding of each kind, also when a lambda shares the line with its method. */
    static Tally of(Site site, Kind kind) {
        String place = site.line() > 0 ? site.file() + ":" + site.line() : site.method();
        String key = site.className() + " " + place + " " + kind.name();
        synchronized (BY_LINE) {
            Tally tally = BY_LINE.get(key);
            if (tally == null) {
                tally = new Tally(site, kind, BY_LINE.size());
                BY_LINE.put(key, tally);
            }
            return tally;
        }
    }
}
