package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.json.Bytes;
import java.util.Arrays;

/**
 * Ranges of an input to replace. They may come in any order and overlap, so every scanner adds what it finds and none
 * can undo another's work. All other bytes are copied as they are.
 */
public final class Edits {
    private static final int[] NO_RANGES = {};
    private static final String[] NO_REPLACEMENTS = {};

    private int[] ranges = NO_RANGES;
    private String[] replacements = NO_REPLACEMENTS;
    private int size;
    private boolean ordered = true;

    public int size() {
        return size;
    }

    int from(int index) {
        return ranges[2 * index];
    }

    int to(int index) {
        return ranges[2 * index + 1];
    }

    String replacement(int index) {
        return replacements[index];
    }

    public void add(int from, int to, String replacement) {
        if (size == replacements.length) {
            replacements = Arrays.copyOf(replacements, Math.max(4, 2 * size));
            ranges = Arrays.copyOf(ranges, 2 * replacements.length);
        }
        ordered &= size == 0 || from >= to(size - 1);
        ranges[2 * size] = from;
        ranges[2 * size + 1] = to;
        replacements[size++] = replacement;
    }

    /** Makes a JSON string of a number, if any edit since the mark touched it. */
    void quoteSince(int mark, int from, int to) {
        if (size > mark) {
            String replacement = from(mark) == from && to(mark) == to ? replacement(mark) : Masker.HIDDEN;
            size = mark;
            add(from, to, '"' + replacement + '"');
        }
    }

    /** Sorts the edits and joins those that overlap. */
    void normalize() {
        if (ordered) {
            return;
        }
        long[] order = new long[size];
        Arrays.setAll(order, k -> ((long) from(k) << Integer.SIZE) | k);
        Arrays.sort(order);
        Edits joined = new Edits();
        for (long key : order) {
            joined.join(from((int) key), to((int) key), replacement((int) key));
        }
        ranges = joined.ranges;
        replacements = joined.replacements;
        size = joined.size;
        ordered = true;
    }

    /** Appends {@code in[from..to)} with the edits made. */
    public void apply(byte[] in, int from, int to, Bytes out) {
        normalize();
        out.reserve(to - from);
        int copied = from;
        for (int k = 0; k < size; k++) {
            out.append(in, copied, from(k));
            if (replacements[k].equals(Masker.HIDDEN)) {
                out.append('*');
                out.append('*');
                out.append('*');
            } else {
                out.append(replacements[k]);
            }
            copied = to(k);
        }
        out.append(in, copied, to);
    }

    private void join(int from, int to, String replacement) {
        int last = size - 1;
        if (size == 0 || from >= to(last)) {
            add(from, to, replacement);
        } else if (to > to(last)) {
            // What one replacement keeps of its value may lie inside the other's secret.
            replacements[last] = from == from(last) ? replacement : Masker.HIDDEN;
            ranges[2 * last + 1] = to;
        }
    }
}
