package dev.counterfoil.cli.internal.command;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped command or flag was meant to be. */
final class Suggestions {
    private static final int MAX_EDITS = 2;

    private Suggestions() {}

    /** Returns the names that are nearest to what was typed, if any is near. Dashes and case do not count. */
    static List<String> nearest(String typed, Collection<String> names) {
        String word = bare(typed);
        int allowed = Math.min(MAX_EDITS, word.length() / 3);
        for (int edits = 0; edits <= allowed; edits++) {
            int most = edits;
            List<String> near = names.stream()
                    .filter(name ->
                            (word.length() > 2 && bare(name).startsWith(word)) || distance(word, bare(name)) <= most)
                    .toList();
            if (!near.isEmpty()) {
                return near;
            }
        }
        return List.of();
    }

    private static String bare(String name) {
        return name.replace("-", "").toLowerCase(Locale.ROOT);
    }

    /** Counts the letters to add, drop or replace, and the neighbours to swap, to turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replacing = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replacing, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
