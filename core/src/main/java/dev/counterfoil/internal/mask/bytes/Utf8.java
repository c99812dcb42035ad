package dev.counterfoil.internal.mask.bytes;

/** Tells clean UTF-8 from anything else. */
public final class Utf8 {
    public static final int MALFORMED = 1;
    /** A control character that text has no use for. */
    public static final int CONTROL = 2;

    public static final int NUL = 4;
    public static final int FLAWS = MALFORMED | CONTROL | NUL;

    /** Tab, line feed, form feed, carriage return, escape, and the record separator of JSON sequences. */
    private static final int TEXT_CONTROLS = (1 << 9) | (1 << 10) | (1 << 12) | (1 << 13) | (1 << 27) | (1 << 30);

    private static final long SPACES = ' ' * Ascii.ONES;

    private Utf8() {}

    /** Returns the flaws of a range, as bits. */
    public static int inspect(byte[] in, int from, int to) {
        return inspect(in, from, to, 0);
    }

    /** Returns whether a range has any of some flaws. It stops at the first, which binary data soon has. */
    public static boolean hasAny(int flaws, byte[] in, int from, int to) {
        return (inspect(in, from, to, flaws) & flaws) != 0;
    }

    private static int inspect(byte[] in, int from, int to, int decisive) {
        int flaws = 0;
        int i = skipOneLine(in, from, to);
        while (i < to && (flaws & decisive) == 0) {
            i = skipPrintable(in, i, to);
            if (i == to) {
                break;
            }
            int b = in[i];
            if (b < 0) {
                int width = width(in, i, to);
                flaws |= width == 0 ? MALFORMED : 0;
                i += Math.max(1, width);
            } else {
                flaws |= b == 0 ? NUL : b < ' ' && (TEXT_CONTROLS & (1 << b)) == 0 ? CONTROL : 0;
                i++;
            }
        }
        return flaws;
    }

    /** Returns where a range ends without a last character that is incomplete. */
    public static int wholeEnd(byte[] in, int from, int to) {
        for (int i = to - 1; i >= Math.max(from, to - 3) && in[i] < 0; i--) {
            if ((in[i] & 0xC0) == 0xC0) {
                return i + Integer.numberOfLeadingZeros(~in[i] << 24) > to ? i : to;
            }
        }
        return to;
    }

    /** Returns the width of the character that begins with a byte beyond ASCII, or 0 if it is malformed. */
    public static int width(byte[] in, int at, int to) {
        int lead = in[at] & 0xFF;
        int width = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (width == 0 || at + width > to) {
            return 0;
        }
        for (int k = 1; k < width; k++) {
            if ((in[at + k] & 0xC0) != 0x80) {
                return 0;
            }
        }
        int second = in[at + 1] & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        return second >= lowest && second <= highest ? width : 0;
    }

    /** Skips printable ASCII, which is cheaper to tell and is all of most JSON. Stops up to 32 bytes early. */
    private static int skipOneLine(byte[] in, int from, int to) {
        int i = from;
        for (; i <= to - 4 * Long.BYTES; i += 4 * Long.BYTES) {
            long first = Ascii.eight(in, i);
            long second = Ascii.eight(in, i + 8);
            long third = Ascii.eight(in, i + 16);
            long fourth = Ascii.eight(in, i + 24);
            long controls = (first - SPACES) | (second - SPACES) | (third - SPACES) | (fourth - SPACES);
            if (((first | second | third | fourth | controls) & Ascii.HIGH_BITS) != 0) {
                break;
            }
        }
        return i;
    }

    /** Skips printable ASCII, tabs and line breaks, many bytes at a time, and may stop early near the end. */
    private static int skipPrintable(byte[] in, int from, int to) {
        int i = from;
        for (; i <= to - 4 * Long.BYTES; i += 4 * Long.BYTES) {
            if ((unprintable(in, i) | unprintable(in, i + 8) | unprintable(in, i + 16) | unprintable(in, i + 24))
                    != 0) {
                break;
            }
        }
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            long others = unprintable(in, i);
            if (others != 0) {
                return i + Ascii.firstMarked(others);
            }
        }
        return i;
    }

    /** Sets the high bit of each of eight bytes that is neither printable ASCII, a tab nor a line break. */
    private static long unprintable(byte[] in, int at) {
        long eight = Ascii.eight(in, at);
        long low = eight & ~Ascii.HIGH_BITS;
        long noControl = low + (0x80 - ' ') * Ascii.ONES;
        long noLineFeed = (low ^ ('\n' * Ascii.ONES)) + ~Ascii.HIGH_BITS;
        long noTabOrReturn =
                ((low | (4 * Ascii.ONES)) ^ ('\r' * Ascii.ONES)) + ~Ascii.HIGH_BITS; // They differ in one bit.
        return (eight | (~noControl & noLineFeed & noTabOrReturn)) & Ascii.HIGH_BITS;
    }
}
