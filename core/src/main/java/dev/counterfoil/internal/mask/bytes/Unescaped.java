package dev.counterfoil.internal.mask.bytes;

import dev.counterfoil.internal.json.Bytes;
import org.jspecify.annotations.Nullable;

/** A range with one layer of escapes undone, and the way back to it. */
public final class Unescaped {
    private final Escaping escaping;
    private final byte[] in;
    private final int from;
    private final int to;
    private final boolean cut;
    private final Bytes text;
    private int at;

    private Unescaped(Escaping escaping, byte[] in, int from, int to, boolean cut) {
        this.escaping = escaping;
        this.in = in;
        this.from = from;
        this.to = to;
        this.cut = cut;
        this.text = new Bytes(to - from);
        this.at = from;
    }

    /**
     * Returns null if there is nothing to undo.
     *
     * @param cut whether the range may end in the middle of an escape, which is then dropped
     */
    public static @Nullable Unescaped of(Escaping escaping, byte[] in, int from, int to, boolean cut) {
        if (escaping.next(in, from, to) == to) {
            return null;
        }
        Unescaped unescaped = new Unescaped(escaping, in, from, to, cut);
        unescaped.readUpTo(Integer.MAX_VALUE);
        boolean same = unescaped.length() == to - from
                && (escaping != Escaping.FORM || Ascii.indexOf(in, from, to, '+') == to);
        return same ? null : unescaped;
    }

    public static String string(Escaping escaping, byte[] in, int from, int to) {
        Unescaped unescaped = of(escaping, in, from, to, false);
        return unescaped == null ? Ascii.string(in, from, to) : unescaped.text.toString();
    }

    public byte[] bytes() {
        return text.array();
    }

    public int length() {
        return text.length();
    }

    /** Turns edits of this text into edits of its source. Reading it again is cheaper than always keeping offsets. */
    public void carryBack(Edits edits, Edits ofSource) {
        if (edits.size() == 0) {
            return;
        }
        edits.normalize();
        Unescaped again = new Unescaped(escaping, in, from, to, cut);
        for (int k = 0; k < edits.size(); k++) {
            Edits.Edit edit = edits.get(k);
            int start = again.readUpTo(edit.from());
            int end = edit.to() == length() ? to : again.readUpTo(edit.to());
            ofSource.add(start, end, escaping.escape(edit.replacement()), edit.reason());
        }
    }

    /** Reads until the text is that long, and returns the place in the source. */
    private int readUpTo(int length) {
        while (at < to && text.length() < length) {
            int plain = escaping.next(in, at, at + Math.min(to - at, length - text.length()));
            if (plain > at) {
                text.append(in, at, plain);
                at = plain;
            } else {
                int end = escaping.unescape(in, at, to, text);
                if (end > at) {
                    at = end;
                } else if (isCutEscape()) {
                    at = to;
                } else {
                    text.append(in[at++]);
                }
            }
        }
        return at;
    }

    private boolean isCutEscape() {
        int longest = escaping == Escaping.MARKUP ? 8 : escaping == Escaping.JSON ? 5 : 2;
        if (!cut || to - at > longest) {
            return false;
        }
        int i = at + 1;
        while (i < to && (Ascii.isLetterOrDigit(in[i]) || in[i] == '#')) {
            i++;
        }
        return i == to;
    }
}
