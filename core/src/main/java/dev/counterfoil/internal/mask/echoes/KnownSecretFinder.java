package dev.counterfoil.internal.mask.echoes;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Edits;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.bytes.Unescaped;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds all echoes in a text in one pass (the Aho-Corasick automaton). Escapes can be written in too many ways to
 * search for each, so the text is unescaped instead.
 */
final class KnownSecretFinder {
    /** How much of an echo must stand at the end of a text to count as cut short. */
    static final int SHORTEST_CUT = 4;

    private static final int MAX_LAYERS = 2;
    private static final int LONGEST_BY_CHANCE = 11;
    private static final List<Escaping> ESCAPINGS =
            List.of(Escaping.JSON, Escaping.PERCENT, Escaping.FORM, Escaping.MARKUP);

    // A node is a prefix of some echo, and takes these places in the array. The root is at 0.
    private static final int BYTE = 0;
    private static final int CHILD = 1;
    private static final int SIBLING = 2;
    private static final int DEPTH = 3;
    /** The node of the longest proper suffix that has one. */
    private static final int FALLBACK = 4;
    /** The length of the longest echo that ends here. */
    private static final int MATCH = 5;
    /** Not 0 if what ends here is only the start of an echo. */
    private static final int OPEN = 6;

    private static final int NODE = 7;

    private final boolean wholeWords;
    private int[] nodes = new int[32 * NODE];
    private int end = NODE;

    /** Creates a finder that, for {@code wholeWords}, passes over a short word or number inside a longer one. */
    KnownSecretFinder(boolean wholeWords) {
        this.wholeWords = wholeWords;
    }

    long size() {
        return (long) nodes.length * Integer.BYTES;
    }

    /** Works out the fallbacks, breadth first, after the last echo was added. */
    void link() {
        int[] queue = new int[end / NODE];
        int queued = 1;
        for (int k = 0; k < queued; k++) {
            int parent = queue[k];
            for (int node = nodes[parent + CHILD]; node != 0; node = nodes[node + SIBLING]) {
                int fallback = parent == 0 ? 0 : next(nodes[parent + FALLBACK], nodes[node + BYTE]);
                nodes[node + FALLBACK] = fallback;
                nodes[node + MATCH] = Math.max(nodes[node + MATCH], nodes[fallback + MATCH]);
                nodes[node + OPEN] |= nodes[fallback + OPEN];
                queue[queued++] = node;
            }
        }
    }

    /**
     * Returns the edits that hide the echoes in a range.
     *
     * @param escaped whether it lies between the quotes of a JSON string, where no edit may split an escape
     * @param cut whether the start of a secret counts at its end
     */
    Edits find(byte[] in, int from, int to, boolean escaped, boolean cut) {
        Unescaped text = escaped ? Unescaped.of(Escaping.JSON, in, from, to, cut) : null;
        if (text == null) {
            return search(in, from, to, cut, 0);
        }
        Edits edits = new Edits();
        text.carryBack(search(text.bytes(), 0, text.length(), cut, 0), edits);
        return edits;
    }

    private Edits search(byte[] in, int from, int to, boolean cut, int layer) {
        Edits edits = new Edits();
        int node = 0;
        for (int i = from; i < to; i++) {
            node = next(node, in[i]);
            int start = i + 1 - nodes[node + MATCH];
            if (start <= i && !(wholeWords && isInsideAWord(in, from, start, i + 1, to))) {
                edits.add(start, nodes[node + OPEN] == 0 ? i + 1 : to, Edits.HIDDEN, Reason.ECHO);
            }
        }
        if (cut && nodes[node + DEPTH] >= SHORTEST_CUT) {
            edits.add(to - nodes[node + DEPTH], to, Edits.HIDDEN, Reason.ECHO);
        }
        for (int k = 0; layer < MAX_LAYERS && k < ESCAPINGS.size(); k++) {
            Unescaped text = Unescaped.of(ESCAPINGS.get(k), in, from, to, cut);
            if (text != null) {
                text.carryBack(search(text.bytes(), 0, text.length(), cut, layer + 1), edits);
            }
        }
        return edits;
    }

    /** Returns whether a short number or word is part of a longer one, as 123456 is of 91234567, and so is chance. */
    private static boolean isInsideAWord(byte[] in, int from, int start, int end, int to) {
        IntPredicate alike = Ascii.isDigit(in[start]) ? Ascii::isDigit : Ascii::isLetter;
        return end - start <= LONGEST_BY_CHANCE
                && IntStream.range(start, end).allMatch(i -> alike.test(in[i]))
                && ((start > from && alike.test(in[start - 1])) || (end < to && alike.test(in[end])));
    }

    void add(byte[] value, int from, int to, boolean open) {
        int node = 0;
        for (int i = from; i < to; i++) {
            int child = child(node, value[i]);
            node = child != 0 ? child : addChild(node, value[i]);
        }
        nodes[node + MATCH] = to - from;
        nodes[node + OPEN] |= open ? 1 : 0;
    }

    private int addChild(int parent, int b) {
        if (end == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * end);
        }
        int node = end;
        end += NODE;
        nodes[node + BYTE] = b;
        nodes[node + SIBLING] = nodes[parent + CHILD];
        nodes[node + DEPTH] = nodes[parent + DEPTH] + 1;
        nodes[parent + CHILD] = node;
        return node;
    }

    private int next(int from, int b) {
        int node = from;
        int child = child(node, b);
        while (child == 0 && node != 0) {
            node = nodes[node + FALLBACK];
            child = child(node, b);
        }
        return child;
    }

    private int child(int parent, int b) {
        int node = nodes[parent + CHILD];
        while (node != 0 && nodes[node + BYTE] != b) {
            node = nodes[node + SIBLING];
        }
        return node;
    }
}
