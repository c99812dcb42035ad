package dev.counterfoil.internal.mask;

import java.util.BitSet;

/**
 * A name without its case and separators.
 *
 * @param letters its letters and digits, in lower case
 * @param edges the places in {@code letters} where a word may begin or end
 */
record Words(String letters, BitSet edges) {

    static Words of(String name) {
        StringBuilder letters = new StringBuilder(name.length());
        BitSet edges = new BitSet();
        char before = ' ';
        char beforeThat = ' ';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (isPartOfWord(c)) {
                int at = letters.length();
                if (!isPartOfWord(before) || changesWord(before, c)) {
                    edges.set(at);
                } else if (Character.isLowerCase(c)
                        && Character.isUpperCase(before)
                        && Character.isUpperCase(beforeThat)) {
                    // Capitals end either way: APIKey, PINcode.
                    edges.set(at - 1, at + 1);
                }
                letters.append(Character.toLowerCase(c));
            }
            beforeThat = before;
            before = c;
        }
        edges.set(letters.length());
        return new Words(letters.toString(), edges);
    }

    private static boolean isPartOfWord(char c) {
        return Character.isLetterOrDigit(c) || Character.isSurrogate(c);
    }

    private static boolean changesWord(char before, char c) {
        return Character.isDigit(before) != Character.isDigit(c)
                || (Character.isUpperCase(c) && !Character.isUpperCase(before))
                || isCaseless(before)
                || isCaseless(c);
    }

    /** Scripts without case often have no separators either, so a word may end anywhere. */
    private static boolean isCaseless(char c) {
        return c > 0x7F && Character.getType(c) == Character.OTHER_LETTER;
    }
}
