package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import java.util.Arrays;

/** Finds the parts of tags in markup that need not be well formed. A search that fails returns the end of the range. */
final class XmlTags {
    static final String CDATA = "<![cdata[";

    /** Which bytes may stand in a name. */
    private static final boolean[] IN_NAME = new boolean[256];

    static {
        for (int b = 0; b < IN_NAME.length; b++) {
            IN_NAME[b] = b > ' ' && !Ascii.isOneOf(b, "<>/=\"'");
        }
    }

    private final byte[] in;
    private final int to;

    XmlTags(byte[] in, int to) {
        this.in = in;
        this.to = to;
    }

    /** Returns whether a start tag begins at an index. */
    static boolean isStartTag(byte[] in, int at, int to) {
        return at + 1 < to && in[at] == '<' && (Ascii.isLetter(in[at + 1]) || in[at + 1] == '_' || in[at + 1] < 0);
    }

    int nameEnd(int from) {
        int i = from;
        // Every byte that can end a name is below 0x40, where no letter is.
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            long eight = Ascii.eight(in, i);
            for (long low = ~(eight | (eight << 1)) & Ascii.HIGH_BITS; low != 0; low &= low - 1) {
                int at = i + Ascii.firstMarked(low);
                if (!IN_NAME[in[at] & 0xFF]) {
                    return at;
                }
            }
        }
        while (i < to && IN_NAME[in[i] & 0xFF]) {
            i++;
        }
        return i;
    }

    int localName(int nameFrom, int nameTo) {
        int colon = Ascii.indexOf(in, nameFrom, nameTo, ':');
        return colon < nameTo ? colon + 1 : nameFrom;
    }

    boolean hasName(int at, int nameFrom, int nameTo) {
        int end = at + nameTo - nameFrom;
        return end <= to && (end == to || !IN_NAME[in[end] & 0xFF]) && repeats(at, nameFrom, nameTo);
    }

    /** Returns whether an element's end tag begins at an index, with nothing in it but the name. */
    boolean isEndTag(int tag, int nameFrom, int nameTo) {
        int end = tag + 2 + nameTo - nameFrom;
        return end < to && in[tag + 1] == '/' && in[end] == '>' && repeats(tag + 2, nameFrom, nameTo);
    }

    private boolean repeats(int at, int nameFrom, int nameTo) {
        int length = nameTo - nameFrom;
        if (length >= Long.BYTES && length <= 2 * Long.BYTES) {
            return Ascii.eight(in, at) == Ascii.eight(in, nameFrom)
                    && Ascii.eight(in, at + length - Long.BYTES) == Ascii.eight(in, nameTo - Long.BYTES);
        }
        boolean inOneWord = length < Long.BYTES && Math.max(at, nameFrom) <= to - Long.BYTES;
        return inOneWord
                ? Ascii.firstMarked(Ascii.eight(in, at) ^ Ascii.eight(in, nameFrom)) >= length
                : Arrays.equals(in, at, at + length, in, nameFrom, nameTo);
    }

    /** Tells XML's {@code <input>x</input>} from HTML's, which has no content. */
    boolean isFollowedByItsEnd(int nameFrom, int nameTo, int content) {
        int next = Ascii.indexOf(in, content, to, '<');
        return next + 2 + nameTo - nameFrom >= to
                || in[next + 1] == '!'
                || (in[next + 1] == '/' && hasName(next + 2, nameFrom, nameTo));
    }

    /** Finds the end tag of an element, past any of the same name inside it. */
    int contentEnd(int nameFrom, int nameTo, int content) {
        int depth = 1;
        for (int i = Ascii.indexOf(in, content, to, '<'); i + 1 < to; i = Ascii.indexOf(in, i + 1, to, '<')) {
            if (Ascii.startsWith(in, i, to, CDATA)) {
                i = Ascii.indexOf(in, i, to, "]]>");
            } else if (Ascii.startsWith(in, i, to, "<!--")) {
                i = Ascii.indexOf(in, i, to, "-->");
            } else if (in[i + 1] == '/') {
                if (hasName(i + 2, nameFrom, nameTo) && --depth == 0) {
                    return i;
                }
            } else if (hasName(i + 1, nameFrom, nameTo)) {
                int end = i + 1;
                while (end < to && in[end] != '>' && in[end] != '<') {
                    end++;
                }
                depth += in[end - 1] == '/' ? 0 : 1;
            }
        }
        return to;
    }
}
