package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import java.util.stream.Stream;

/** Finds where the tokens of JSON end, several bytes at a time. A search that fails returns the end of the range. */
final class JsonTokens {

    private static final long QUOTES = '"' * Ascii.ONES;
    private static final long BACKSLASHES = '\\' * Ascii.ONES;
    private static final int TRUE = Ascii.four("true");
    private static final int ALSE = Ascii.four("alse");
    private static final int NULL = Ascii.four("null");

    private JsonTokens() {}

    static int quoteOrEscape(byte[] in, int from, int to) {
        int i = from;
        for (; i + Long.BYTES <= to; i += Long.BYTES) {
            long eight = Ascii.eight(in, i);
            long found = Ascii.zeroBytes(eight ^ QUOTES) | Ascii.zeroBytes(eight ^ BACKSLASHES);
            if (found != 0) {
                return i + Ascii.firstMarked(found);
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
}
