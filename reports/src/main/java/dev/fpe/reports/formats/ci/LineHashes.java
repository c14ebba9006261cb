package dev.fpe.reports.formats.ci;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The {@code primaryLocationLineHash} of each line, the only fingerprint that GitHub uses. Its upload action computes
 * this same hash and warns of every result whose value differs, so we cannot choose our own.
 */
final class LineHashes {
    private static final int WINDOW = 100;
    private static final long BASE = 37;
    private static final char END_OF_FILE = 0xffff;

    private LineHashes() {}

    /** Hashes the next 100 characters from each line's start, blanks left out, and numbers equal hashes from the top. */
    static List<String> of(String source) {
        String text = source.replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace(" ", "")
                        .replace("\t", "")
                + END_OF_FILE;
        List<String> hashes = new ArrayList<>();
        Map<Long, Integer> occurrences = new HashMap<>();
        int start = 0;
        do {
            long hash = 0;
            for (int i = start; i < start + WINDOW; i++) {
                hash = hash * BASE + (i < text.length() ? text.charAt(i) : 0);
            }
            hashes.add(Long.toHexString(hash) + ":" + occurrences.merge(hash, 1, Integer::sum));
            start = text.indexOf('\n', start) + 1;
        } while (start > 0);
        return hashes;
    }
}
