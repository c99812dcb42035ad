package dev.counterfoil.internal.mask.echoes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.Ascii;
import dev.counterfoil.internal.mask.Credentials;
import dev.counterfoil.internal.mask.Edits;
import dev.counterfoil.internal.mask.Escaping;
import dev.counterfoil.internal.mask.Extent;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.Unescaped;
import java.util.Arrays;
import java.util.List;

/**
 * Finds all echoes in a text in one pass (the Aho-Corasick automaton). Escapes can be written in too many ways to
 * search for each, so the text is unescaped instead.
 */
final class KnownSecretFinder {
    /** How much of an echo must stand at the end of a text to count as cut short. */
    static final int SHORTEST_CUT = 4;

    private static final int MAX_LAYERS = 2;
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

    private int[] nodes = new int[32 * NODE];
    private int end = NODE;

    long size() {
        return (long) nodes.length * Integer.BYTES;
    }

    /** Adds a value, and the parts of it that an application would take out and might repeat. */
    void addWithParts(byte[] value, int from, int to) {
        boolean open = to - from == KnownSecrets.LONGEST;
        int start = Ascii.skipSpace(value, from, to);
        int last = Ascii.trimEnd(value, start, to);
        if (last - start > 2 && Ascii.isQuote(value[start]) && (open || value[last - 1] == value[start])) {
            start++;
            last--;
        }
        add(value, from, to, open);
        add(value, start, last, open);
        Unescaped decoded = Unescaped.of(Escaping.PERCENT, value, start, last, open);
        if (decoded != null) {
            add(decoded.bytes(), 0, decoded.length(), open);
        }
        int word = Ascii.wordEnd(value, start, last, "");
        int rest = Ascii.skipSpace(value, word, last);
        if (!Ascii.isAny(value, start, word, Extent.SCHEMES)) {
            add(value, start, word, false);
        }
        add(value, rest, last, open);
        byte[] pair = Credentials.basicPair(value, rest < last ? rest : start, last);
        add(pair, 0, pair.length, open);
        add(pair, Ascii.indexOf(pair, 0, pair.length, ':') + 1, pair.length, open);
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

    String remove(String text) {
        byte[] in = text.getBytes(UTF_8);
        Edits edits = find(in, in.length, 0);
        if (edits.size() == 0) {
            return text;
        }
        Bytes out = new Bytes(in.length);
        edits.apply(in, 0, in.length, out);
        return out.toString();
    }

    private Edits find(byte[] in, int length, int layer) {
        Edits edits = new Edits();
        int node = 0;
        for (int i = 0; i < length; i++) {
            node = next(node, in[i]);
            if (nodes[node + MATCH] > 0) {
                edits.add(i + 1 - nodes[node + MATCH], nodes[node + OPEN] == 0 ? i + 1 : length, Masker.HIDDEN);
            }
        }
        if (nodes[node + DEPTH] >= SHORTEST_CUT) {
            edits.add(length - nodes[node + DEPTH], length, Masker.HIDDEN);
        }
        for (int k = 0; layer < MAX_LAYERS && k < ESCAPINGS.size(); k++) {
            Unescaped text = Unescaped.of(ESCAPINGS.get(k), in, 0, length, true);
            if (text != null) {
                text.carryBack(find(text.bytes(), text.length(), layer + 1), edits);
            }
        }
        return edits;
    }

    private void add(byte[] value, int from, int to, boolean open) {
        if (!KnownSecrets.isLongEnough(value, from, to)) {
            return;
        }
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
