package dev.counterfoil.internal.mask.bytes;

import dev.counterfoil.internal.json.Bytes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Ranges of an input to replace. They may come in any order and overlap, so every scanner adds what it finds and none
 * can undo another's work. All other bytes are copied as they are.
 */
public final class Edits {
    /** What stands in for a hidden value, alone or before what a style keeps. */
    public static final String HIDDEN = "***";

    private static final Edit[] NONE = {};

    /** One range, what replaces it, and why. */
    public record Edit(int from, int to, String replacement, Reason reason) {}

    private Edit[] edits = NONE;
    private int size;
    private boolean ordered = true;

    public int size() {
        return size;
    }

    public Edit get(int index) {
        return edits[index];
    }

    public void add(int from, int to, String replacement, Reason reason) {
        if (size == edits.length) {
            edits = Arrays.copyOf(edits, Math.max(4, 2 * size));
        }
        ordered &= size == 0 || from >= edits[size - 1].to;
        edits[size++] = new Edit(from, to, replacement, reason);
    }

    /** Puts one edit in place of all since a mark, which lie inside it. */
    public void replaceSince(int mark, int from, int to, String replacement, Reason reason) {
        size = mark;
        add(from, to, replacement, reason);
    }

    /** Makes a JSON string of a number, if any edit since the mark touched it. */
    public void quoteSince(int mark, int from, int to) {
        if (size > mark) {
            Edit first = edits[mark];
            String replacement = first.from == from && first.to == to ? first.replacement : HIDDEN;
            replaceSince(mark, from, to, '"' + replacement + '"', first.reason);
        }
    }

    /** Sorts the edits and joins those that overlap. */
    public void normalize() {
        if (ordered) {
            return;
        }
        Arrays.sort(edits, 0, size, Comparator.comparingInt(Edit::from));
        int last = 0;
        for (int k = 1; k < size; k++) {
            Edit before = edits[last];
            Edit next = edits[k];
            if (next.from >= before.to) {
                edits[++last] = next;
            } else if (next.to > before.to) {
                // What one replacement keeps of its value may lie inside the other's secret.
                edits[last] = next.from == before.from ? next : new Edit(before.from, next.to, HIDDEN, before.reason);
            }
        }
        size = last + 1;
        ordered = true;
    }

    /**
     * Appends {@code in[from..to)} with the edits made. An edit takes whole each character that it touches, since a
     * scanner's limit in bytes may fall inside one.
     *
     * @param listener is told the reason for each replacement, and where in {@code out} it begins
     */
    public void apply(byte[] in, int from, int to, Bytes out, @Nullable ObjIntConsumer<Reason> listener) {
        normalize();
        out.reserve(to - from);
        int copied = from;
        for (int k = 0; k < size; k++) {
            Edit edit = edits[k];
            out.append(in, copied, Utf8.wholeEnd(in, copied, Math.max(copied, edit.from)));
            if (listener != null) {
                listener.accept(edit.reason, out.length());
            }
            if (edit.replacement.equals(HIDDEN)) {
                out.append('*');
                out.append('*');
                out.append('*');
            } else {
                out.append(edit.replacement);
            }
            copied = Math.max(copied, edit.to);
            while (copied < to && (in[copied] & 0xC0) == 0x80) {
                copied++;
            }
        }
        out.append(in, copied, to);
    }
}
