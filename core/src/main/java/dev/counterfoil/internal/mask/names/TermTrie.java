package dev.counterfoil.internal.mask.names;

import dev.counterfoil.internal.mask.bytes.Ascii;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds known terms in a name, in time that does not depend on their number. Never changed once it is shared. */
final class TermTrie {

    /** Where in a name a term counts. Except as the whole name, it may be singular or plural. */
    enum Reach {
        ANYWHERE,
        /** As whole words, or as the end of a word. */
        WORD_ENDING,
        WORDS,
        FIRST_WORDS,
        LAST_WORDS,
        /** As the whole name, apart from a number after it. */
        WHOLE_NAME
    }

    /** A word or phrase, and what it says of a name in which it is found. */
    record Term(String text, Reach reach, Meaning meaning) {}

    /**
     * A term in a name's letters.
     *
     * @param length that of the term, which is less than {@code end - start} for a plural
     */
    record Match(Term term, int start, int end, int length) {
        Meaning meaning() {
            return term.meaning();
        }

        boolean isPlural() {
            return end - start > length;
        }

        /** Returns whether this is a longer term around another, as "page token" is around "token". */
        boolean covers(Match other) {
            return start <= other.start && end >= other.end && length > other.length;
        }
    }

    private final Node root = new Node();

    TermTrie(List<Term> terms) {
        for (Term term : terms) {
            Node node = root;
            String letters = NameWords.of(term.text()).letters();
            for (int i = 0; i < letters.length(); i++) {
                node = node.childOrNew(letters.charAt(i));
            }
            node.terms = Arrays.copyOf(node.terms, node.terms.length + 1);
            node.terms[node.terms.length - 1] = term;
        }
    }

    /** Adds the terms that a name holds to a list. */
    void find(NameWords name, List<Match> matches) {
        String letters = name.letters();
        int stem = name.stem(letters.length());
        for (int start = 0; start < letters.length(); start++) {
            Node node = root;
            for (int i = start; i < letters.length() && (node = node.child(letters.charAt(i))) != null; i++) {
                for (Term term : node.terms) {
                    match(term, name, start, i + 1, stem, matches);
                }
            }
        }
    }

    private static void match(Term term, NameWords name, int start, int singular, int stem, List<Match> matches) {
        int plural = pluralEnd(name.letters(), singular);
        int end = name.edges().get(plural) && (plural >= stem || !name.edges().get(singular)) ? plural : singular;
        boolean begins = name.edges().get(start);
        boolean ends = name.edges().get(end);
        boolean found = switch (term.reach()) {
            case ANYWHERE -> true;
            case WORD_ENDING -> ends;
            case WORDS -> begins && ends;
            case FIRST_WORDS -> start == 0 && ends;
            case LAST_WORDS -> begins && end >= stem;
            case WHOLE_NAME -> start == 0 && singular >= stem;
        };
        if (found) {
            matches.add(new Match(term, start, end, singular - start));
        }
    }

    private static int pluralEnd(String letters, int end) {
        if (letters.startsWith("es", end) && Ascii.isOneOf(letters.charAt(end - 1), "sxh")) {
            return end + 2;
        }
        return letters.startsWith("s", end) ? end + 1 : end;
    }

    private static final class Node {
        private static final Node[] NO_CHILDREN = {};
        private static final Term[] NO_TERMS = {};

        Term[] terms = NO_TERMS;
        private String letters = "";
        private Node[] children = NO_CHILDREN;

        /** A bit for the low bits of each letter, which rules most others out. */
        private int filter;

        @Nullable
        Node child(char letter) {
            int index = (filter & (1 << letter)) == 0 ? -1 : letters.indexOf(letter);
            return index < 0 ? null : children[index];
        }

        Node childOrNew(char letter) {
            Node child = child(letter);
            if (child == null) {
                child = new Node();
                children = Arrays.copyOf(children, children.length + 1);
                children[letters.length()] = child;
                letters += letter;
                filter |= 1 << letter;
            }
            return child;
        }
    }
}
