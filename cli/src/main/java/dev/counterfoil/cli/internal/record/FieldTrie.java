package dev.counterfoil.cli.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One step in the paths of the {@link Field}s, which together form a tree. */
final class FieldTrie {
    static final int NO_SPAN = -1;

    /** Stands for the record itself. The tree does not change once it is built. */
    static final FieldTrie ROOT = root();

    private static final int SLOTS = 64;

    private final byte[] text;
    /** A hash table with linear probing; empty until there is a child. */
    private @Nullable FieldTrie[] children = new FieldTrie[0];

    private int span = NO_SPAN;

    private FieldTrie(byte[] text) {
        this.text = text;
    }

    /** Returns the {@link Field#span()} of the field that ends here, if any does. */
    int span() {
        return span;
    }

    /** Returns the child whose name is {@code bytes[from..to)}. */
    @Nullable
    FieldTrie child(byte[] bytes, int from, int to) {
        return children.length == 0 || from == to ? null : children[slot(bytes, from, to)];
    }

    private int slot(byte[] bytes, int from, int to) {
        int slot = (bytes[from] * 5 + bytes[to - 1] + (to - from) * 11) & (SLOTS - 1);
        for (FieldTrie child = children[slot]; child != null && !child.is(bytes, from, to); child = children[slot]) {
            slot = (slot + 1) & (SLOTS - 1);
        }
        return slot;
    }

    private boolean is(byte[] bytes, int from, int to) {
        return Arrays.equals(text, 0, text.length, bytes, from, to);
    }

    private FieldTrie add(byte[] step) {
        children = Arrays.copyOf(children, SLOTS);
        int slot = slot(step, 0, step.length);
        FieldTrie child = children[slot] == null ? new FieldTrie(step) : children[slot];
        children[slot] = child;
        return child;
    }

    private static FieldTrie root() {
        FieldTrie root = new FieldTrie(new byte[0]);
        for (Field field : Field.values()) {
            FieldTrie name = root;
            for (String step : field.path().split("\\.", -1)) {
                name = name.add(step.getBytes(UTF_8));
            }
            name.span = field.span();
        }
        return root;
    }
}
