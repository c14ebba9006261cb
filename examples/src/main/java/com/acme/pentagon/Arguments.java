package com.acme.pentagon;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The experiment's command line, as {@code name=value} words.
 *
 * @param times how many times the paper's sample runs under the agent
 */
record Arguments(
        int valueBits, List<Integer> errorBits, int draws, int times, int seed, Crossing crossing, Path output) {
    private static final Map<String, String> DEFAULTS = Map.of(
            "T",
            "31",
            "Te",
            "16,21,31",
            "draws",
            Integer.toString(Problem.PAPER_DRAWS),
            "times",
            "100",
            "seed",
            "1",
            "crossing",
            "equations",
            "output",
            "experiment");

    static Arguments parse(String... words) {
        Map<String, String> given = new HashMap<>(DEFAULTS);
        for (String word : words) {
            String[] parts = word.split("=", 2);
            if (parts.length < 2 || !DEFAULTS.containsKey(parts[0])) {
                throw new IllegalArgumentException(
                        "'" + word + "' is not name=value with a name of " + new TreeSet<>(DEFAULTS.keySet()));
            }
            given.put(parts[0], parts[1]);
        }
        List<Integer> errorBits = Arrays.stream(given.getOrDefault("Te", "").split(",", -1))
                .map(text -> whole("Te", text, 2))
                .distinct()
                .sorted()
                .toList();
        return new Arguments(
                whole(given, "T", 2),
                errorBits,
                whole(given, "draws", 1),
                whole(given, "times", 0),
                whole(given, "seed", 0),
                crossing(given.getOrDefault("crossing", "")),
                Path.of(given.getOrDefault("output", "")));
    }

    private static Crossing crossing(String text) {
        return Arrays.stream(Crossing.values())
                .filter(crossing -> crossing.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "crossing must be equations, determinants or parametric, not '" + text + "'"));
    }

    private static int whole(Map<String, String> given, String name, int least) {
        return whole(name, given.getOrDefault(name, ""), least);
    }

    private static int whole(String name, String text, int least) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
            throw new IllegalArgumentException(
                    name + " must be a whole number from " + least + " up, not '" + text + "'");
        }
        return Integer.parseInt(text);
    }
}
