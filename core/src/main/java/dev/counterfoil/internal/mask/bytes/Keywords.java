package dev.counterfoil.internal.mask.bytes;

import java.util.Arrays;
import java.util.List;

/** A few constant ASCII words, which are matched in any case. Its length and first byte rule most other text out. */
public final class Keywords {
    /** The words by the low bits of their first character, which leave out its case. */
    private final String[][] byStart = new String[32][0];

    /** A bit for the length of each of those words. */
    private final long[] lengths = new long[32];

    private Keywords(List<String> words) {
        for (String word : words) {
            int start = word.charAt(0) & 0x1F;
            byStart[start] = Arrays.copyOf(byStart[start], byStart[start].length + 1);
            byStart[start][byStart[start].length - 1] = word;
            lengths[start] |= 1L << word.length();
        }
    }

    /** Takes words in lower case. */
    public static Keywords of(String... words) {
        return of(List.of(words));
    }

    public static Keywords of(List<String> words) {
        return new Keywords(words);
    }

    /** Returns whether a range is one of the words. */
    public boolean has(byte[] in, int from, int to) {
        return from < to && (lengths[in[from] & 0x1F] & (1L << (to - from))) != 0 && compareEach(in, from, to);
    }

    /** Returns the length of the first word that begins at an index, or 0. */
    public int lengthAt(byte[] in, int from, int to) {
        if (from < to) {
            for (String word : byStart[in[from] & 0x1F]) {
                if (Ascii.startsWith(in, from, to, word)) {
                    return word.length();
                }
            }
        }
        return 0;
    }

    private boolean compareEach(byte[] in, int from, int to) {
        for (String word : byStart[in[from] & 0x1F]) {
            if (Ascii.is(in, from, to, word)) {
                return true;
            }
        }
        return false;
    }
}
