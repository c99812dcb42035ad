package dev.counterfoil.internal.mask;

import java.util.HashMap;
import java.util.Map;

/** Finds known terms in a name. A trie, so the number of terms does not matter. Never changed once it is shared. */
final class Vocabulary {

    /** Where in a name a term counts. */
    enum Reach {
        /** As one or more whole words, singular or plural. */
        WORDS,
        /** As the last words, singular or plural. */
        LAST_WORDS,
        /** As words, or as the end of a word. */
        WORD_ENDING,
        ANYWHERE,
        /** As the whole name, apart from a number after it. */
        WHOLE_NAME
    }

    private final Node root = new Node();

    /** Gives {@link Names} traits to the names in which one of the terms is found. */
    Vocabulary add(Reach reach, int traits, Iterable<String> terms) {
        for (String term : terms) {
            Node node = root;
            String letters = Words.of(term).letters();
            for (int i = 0; i < letters.length(); i++) {
                node = node.next.computeIfAbsent(letters.charAt(i), letter -> new Node());
            }
            node.traits.merge(reach, traits, (some, more) -> some | more);
        }
        return this;
    }

    int traits(Words name) {
        String letters = name.letters();
        int stem = letters.length();
        while (stem > 0 && Ascii.isDigit(letters.charAt(stem - 1))) {
            stem--;
        }
        int traits = 0;
        for (int start = 0; start < letters.length(); start++) {
            Node node = root;
            for (int i = start; i < letters.length() && (node = node.next.get(letters.charAt(i))) != null; i++) {
                if (!node.traits.isEmpty()) {
                    traits |= traits(node, name, start, i + 1, stem);
                }
            }
        }
        return traits;
    }

    private static int traits(Node term, Words name, int start, int end, int stem) {
        int plural = pluralEnd(name.letters(), end);
        boolean begins = name.edges().get(start);
        boolean ends = name.edges().get(end) || name.edges().get(plural);
        int traits = 0;
        for (Map.Entry<Reach, Integer> entry : term.traits.entrySet()) {
            boolean found = switch (entry.getKey()) {
                case WORDS -> begins && ends;
                case LAST_WORDS -> begins && plural >= stem;
                case WORD_ENDING -> ends;
                case ANYWHERE -> true;
                case WHOLE_NAME -> start == 0 && end >= stem;
            };
            traits |= found ? entry.getValue() : 0;
        }
        return traits;
    }

    private static int pluralEnd(String letters, int end) {
        if (letters.startsWith("es", end) && Ascii.isOneOf(letters.charAt(end - 1), "sxh")) {
            return end + 2;
        }
        return letters.startsWith("s", end) ? end + 1 : end;
    }

    private static final class Node {
        final Map<Character, Node> next = new HashMap<>();
        final Map<Reach, Integer> traits = new HashMap<>();
    }
}
