package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import java.util.stream.Stream;

/** Finds where the tokens of JSON end, several bytes at a time. A search that fails returns the end of the range. */
final class JsonTokens {
    private static final long SPACES = ' ' * Ascii.ONES;
    private static final long QUOTES = '"' * Ascii.ONES;
    private static final long BACKSLASHES = '\\' * Ascii.ONES;
    private static final int TRUE = Ascii.four("true");
    private static final int ALSE = Ascii.four("alse");
    private static final int NULL = Ascii.four("null");

    private JsonTokens() {}

    /** Skips up to eight spaces, and none near the end. */
    static int skipSpaces(byte[] in, int from, int to) {
        return from + Long.BYTES > to
                ? from
                : from + (Long.numberOfTrailingZeros(Ascii.eight(in, from) ^ SPACES) >>> 3);
    }

    static int quoteOrEscape(byte[] in, int from, int to) {
        int i = from;
        for (; i + Long.BYTES <= to; i += Long.BYTES) {
            long eight = Ascii.eight(in, i);
            long found = zeroBytes(eight ^ QUOTES) | zeroBytes(eight ^ BACKSLASHES);
            if (found != 0) {
                return i + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        while (i < to && in[i] != '"' && in[i] != '\\') {
            i++;
        }
        return Math.min(i, to);
    }

    static int closingQuote(byte[] in, int from, int to) {
        int i = quoteOrEscape(in, from, to);
        while (i < to && in[i] == '\\') {
            i = quoteOrEscape(in, i + 2, to);
        }
        return i;
    }

    /** Returns the end of the number or keyword at an index, or that index if there is none. */
    static int literalEnd(byte[] in, int from, int to) {
        if (!Ascii.isDigit(in[from]) && in[from] != '-') {
            return keywordEnd(in, from, to);
        }
        int end = from + 1;
        while (end < to && isInNumber(in[end])) {
            end++;
        }
        return end;
    }

    private static int keywordEnd(byte[] in, int from, int to) {
        int start = in[from] == 'f' ? from + 1 : from;
        if (start + 4 <= to) {
            int four = Ascii.four(in, start);
            return (start > from ? four == ALSE : four == TRUE || four == NULL) ? start + 4 : from;
        }
        String rest = Ascii.string(in, from, to); // The input breaks off.
        return Stream.of("true", "false", "null").anyMatch(keyword -> keyword.startsWith(rest)) ? to : from;
    }

    private static boolean isInNumber(byte b) {
        return Ascii.isDigit(b) || (b != ',' && Ascii.isOneOf(b, ".-+eE"));
    }

    /** Sets the high bit of the first byte that is zero, and of none before it. */
    private static long zeroBytes(long eight) {
        return (eight - Ascii.ONES) & ~eight & Ascii.HIGH_BITS;
    }
}
