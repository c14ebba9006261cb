package dev.fpe.results.io;

import java.util.List;

/** Finds the word that a typing slip was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The choice that the fewest edits lead to. A choice that starts like the word, or that it starts with, wins. */
    public static String nearest(String word, List<String> choices) {
        String nearest = choices.get(0);
        int least = Integer.MAX_VALUE;
        for (String choice : choices) {
            int distance = choice.startsWith(word) || word.startsWith(choice) ? 0 : editDistance(word, choice);
            if (distance < least) {
                least = distance;
                nearest = choice;
            }
        }
        return nearest;
    }

    /** Insertions, deletions, substitutions and swaps of neighbours each count once. */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
