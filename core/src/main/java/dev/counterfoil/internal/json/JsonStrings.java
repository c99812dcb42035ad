package dev.counterfoil.internal.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Writes JSON strings that are always valid UTF-8 and safe on a log line or a terminal: every control character and
 * line separator is escaped, and what is not a character becomes U+FFFD.
 */
final class JsonStrings {
    private static final byte[] HEX = "0123456789abcdef".getBytes(US_ASCII);
    private static final int REPLACEMENT = 0xFFFD;
    private static final int LONGEST_ESCAPE = 6;
    /** Room is reserved for this much input at a time, so the inner loops need no check. */
    private static final int CHUNK = 512;
    /** By byte: 0 to copy it, the letter of its short escape, or -1 to look closer. */
    private static final byte[] ESCAPES = escapes();

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;
    private static final long LOW_BITS = ~HIGH_BITS;

    private JsonStrings() {}

    static void quote(String text, Bytes out) {
        out.append('"');
        int i = 0;
        while (i < text.length()) {
            int end = Math.min(text.length(), i + CHUNK);
            byte[] target = out.reserve((end - i) * LONGEST_ESCAPE);
            int at = out.length();
            while (i < end) {
                char c = text.charAt(i);
                if (c < 0x80 && ESCAPES[c] == 0) {
                    target[at++] = (byte) c;
                    i++;
                } else {
                    int codePoint = text.codePointAt(i);
                    at = put(codePoint, target, at);
                    i += Character.charCount(codePoint);
                }
            }
            out.length(at);
        }
        out.append('"');
    }

    static void quote(byte[] utf8, int from, int to, Bytes out) {
        out.append('"');
        int i = from;
        while (i < to) {
            int end = Math.min(to, i + CHUNK);
            byte[] target = out.reserve((end - i) * LONGEST_ESCAPE + 2 * Long.BYTES);
            i = putWords(utf8, i, end, target, out);
            int at = out.length();
            while (i < end && (utf8[i] < ' ' || utf8[i] == 0x7F || end - i < Long.BYTES)) {
                if (ESCAPES[utf8[i] & 0xFF] == 0) {
                    target[at++] = utf8[i++];
                } else {
                    int codePoint = decode(utf8, i, to);
                    at = put(codePoint < 0 ? REPLACEMENT : codePoint, target, at);
                    i += codePoint < 0 ? 1 : width(codePoint);
                }
            }
            out.length(at);
        }
        out.append('"');
    }

    /**
     * Copies eight bytes at a time, and moves the rest of the eight along for each short escape: bodies are full of quotes
     * and line feeds. Returns where it stopped, which is near the end or at a byte that needs a closer look.
     */
    private static int putWords(byte[] utf8, int from, int to, byte[] target, Bytes out) {
        int offset = out.length() - from;
        int i = from;
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            long word = (long) WORDS.get(utf8, i);
            WORDS.set(target, i + offset, word);
            if (isPrintable(word)) {
                for (long quotes = ~((word ^ ('"' * ONES)) + LOW_BITS) & HIGH_BITS; quotes != 0; quotes &= quotes - 1) {
                    int shift = Long.numberOfTrailingZeros(quotes) - 7;
                    int at = i + (shift >>> 3) + offset++;
                    target[at] = '\\';
                    WORDS.set(target, at + 1, word >>> shift);
                }
                continue;
            }
            for (long special = specialBytes(word); special != 0; special &= special - 1) {
                int shift = Long.numberOfTrailingZeros(special) - 7;
                int index = i + (shift >>> 3);
                long rest = word >>> shift;
                int letter = ESCAPES[(int) rest & 0xFF];
                if (letter < 0) {
                    out.length(index + offset);
                    return index;
                }
                target[index + offset++] = '\\';
                WORDS.set(target, index + offset, (rest & ~0xFFL) | letter);
            }
        }
        out.length(i + offset);
        return i;
    }

    /** Tells whether eight bytes all lie from the space to the tilde, and none is a backslash. */
    private static boolean isPrintable(long word) {
        long backslashes = (word ^ ('\\' * ONES)) - ONES;
        return (((word - ' ' * ONES) | (word + ONES) | backslashes) & HIGH_BITS) == 0;
    }

    /** Sets the high bit of each of eight bytes that is a quote, a backslash, or outside the space to the tilde. */
    private static long specialBytes(long word) {
        long low = word & LOW_BITS;
        long noControl = low + (0x80 - ' ') * ONES;
        long noQuote = (low ^ ('"' * ONES)) + LOW_BITS;
        long noBackslash = (low ^ ('\\' * ONES)) + LOW_BITS;
        return (word | (low + ONES) | ~(noControl & noQuote & noBackslash)) & HIGH_BITS;
    }

    /** Returns the code point at an index, or -1 if the bytes there are not its shortest UTF-8 form. */
    private static int decode(byte[] utf8, int index, int limit) {
        int lead = utf8[index] & 0xFF;
        if (lead < 0x80) {
            return lead;
        }
        int width = Integer.numberOfLeadingZeros(~lead << 24);
        if (width < 2 || width > 4 || index + width > limit) {
            return -1;
        }
        int codePoint = lead & (0x7F >> width);
        for (int k = 1; k < width; k++) {
            if ((utf8[index + k] & 0xC0) != 0x80) {
                return -1;
            }
            codePoint = (codePoint << 6) | (utf8[index + k] & 0x3F);
        }
        return width(codePoint) == width && codePoint <= Character.MAX_CODE_POINT ? codePoint : -1;
    }

    private static int width(int codePoint) {
        return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    /** Writes one code point that cannot simply be copied as a byte, and returns the next position. */
    private static int put(int codePoint, byte[] target, int position) {
        int at = position;
        if (codePoint < 0x80 && ESCAPES[codePoint] > 0) {
            target[at++] = '\\';
            target[at++] = ESCAPES[codePoint];
        } else if (codePoint < 0xA0 || codePoint == 0x2028 || codePoint == 0x2029) {
            target[at++] = '\\';
            target[at++] = 'u';
            for (int shift = 12; shift >= 0; shift -= 4) {
                target[at++] = HEX[(codePoint >> shift) & 0xF];
            }
        } else {
            boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
            int value = surrogate ? REPLACEMENT : codePoint;
            int width = width(value);
            target[at++] = (byte) ((0xFF00 >> width) | (value >> (6 * (width - 1))));
            for (int shift = 6 * (width - 2); shift >= 0; shift -= 6) {
                target[at++] = (byte) (0x80 | ((value >> shift) & 0x3F));
            }
        }
        return at;
    }

    private static byte[] escapes() {
        byte[] escapes = new byte[256];
        Arrays.fill(escapes, 0, 0x20, (byte) -1);
        Arrays.fill(escapes, 0x7F, 0x100, (byte) -1);
        escapes['"'] = '"';
        escapes['\\'] = '\\';
        escapes['\n'] = 'n';
        escapes['\r'] = 'r';
        escapes['\t'] = 't';
        return escapes;
    }
}
