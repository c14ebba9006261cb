package dev.fpe.internal.tracing;

import dev.fpe.internal.Sites;
import dev.fpe.internal.findings.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Adds up where an error comes from. A blame is an array with a key and a part for each of the largest sources. A part is a
 * signed multiple of the error, so all parts would add up to 1, and what is missing belongs to sources that were dropped.
 * Carrying it forward needs no tape: a million additions on one line are one entry.
 */
public final class Blame {
    public static final double[] NONE = {};

    private static final int MOST = 8;

    /** What is left of a part below this share of its terms is noise. */
    private static final double NOISE = 0x1p-44;

    private double[] entries;
    private int length;
    private int cancelled = -1;
    private int cancellations;

    /** Takes the room that the entries are likely to need, in doubles. */
    public Blame(int room) {
        entries = new double[room];
    }

    /** All of it at one instruction. */
    public static double[] of(int site, boolean isInput) {
        return new double[] {keyOf(site, isInput), 1};
    }

    /** The sources, largest first, with shares that together are at most 1. */
    public static List<Source> sourcesIn(double[] blame) {
        double sum = 0;
        double sizes = 0;
        for (int i = 1; i < blame.length; i += 2) {
            sum += blame[i];
            sizes += Math.abs(blame[i]);
        }
        List<Source> sources = new ArrayList<>();
        for (int i = 0; i < blame.length; i += 2) {
            int key = (int) blame[i];
            sources.add(new Source(
                    Site.at(Sites.operand(key >> 1, false)),
                    (key & 1) != 0,
                    Math.abs(blame[i + 1]) / (sizes + Math.abs(1 - sum))));
        }
        sources.sort(Comparator.comparingDouble(Source::share).reversed());
        return sources;
    }

    /** Adds an operand's blame, given what multiple of the new error comes from that operand's. */
    public Blame add(double[] blame, double part) {
        for (int i = 0; part != 0 && i < blame.length; i += 2) {
            addTo(blame[i], blame[i + 1] * part);
        }
        return this;
    }

    /** Adds an instruction's own rounding. */
    public Blame add(int site, double part) {
        if (part != 0) {
            addTo(keyOf(site, false), part);
        }
        return this;
    }

    public double[] toArray() {
        // Where one line's errors cancel each other all but wholly, what the others leave unexplained is that line's.
        if (cancellations == 1) {
            entries[cancelled] = 1 - sum();
        }
        for (int i = length - 2; i >= 0; i -= 2) {
            if (entries[i + 1] == 0 || !Double.isFinite(entries[i + 1])) {
                remove(i);
            }
        }
        while (length > 2 * MOST) {
            remove(smallest());
        }
        return length == entries.length ? entries : Arrays.copyOf(entries, length);
    }

    private void addTo(double key, double part) {
        for (int i = 0; i < length; i += 2) {
            if (entries[i] == key) {
                entries[i + 1] += part;
                if (Math.abs(entries[i + 1]) < NOISE * Math.abs(part) && Math.abs(part) > 1 / NOISE / 1024) {
                    entries[i + 1] = 0;
                    cancelled = i + 1;
                    cancellations++;
                }
                return;
            }
        }
        if (length == entries.length) {
            entries = Arrays.copyOf(entries, 2 * length + 2);
        }
        entries[length++] = key;
        entries[length++] = part;
    }

    private double sum() {
        double sum = 0;
        for (int i = 1; i < length; i += 2) {
            sum += entries[i];
        }
        return sum;
    }

    private int smallest() {
        int smallest = 0;
        for (int i = 2; i < length; i += 2) {
            smallest = Math.abs(entries[i + 1]) < Math.abs(entries[smallest + 1]) ? i : smallest;
        }
        return smallest;
    }

    private void remove(int at) {
        length -= 2;
        entries[at] = entries[length];
        entries[at + 1] = entries[length + 1];
    }

    private static int keyOf(int site, boolean isInput) {
        int line = Instruction.at(site).line();
        return 2 * (line == 0 ? Sites.number(site) : line) + (isInput ? 1 : 0);
    }

    /**
     * A line whose roundings make up a share of an error.
     *
     * @param isInput whether they are of literals, of parsed text or declared, and not of arithmetic
     */
    public record Source(Site line, boolean isInput, double share) {}
}
