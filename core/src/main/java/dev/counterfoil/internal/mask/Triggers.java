package dev.counterfoil.internal.mask;

import java.util.function.IntPredicate;

/**
 * Spots the few bytes with which anything secret in free text must begin, all in one pass (the shift-and algorithm).
 * Each trigger owns a run of bits in the state, and the last is set when the trigger has just been read.
 */
final class Triggers {
    /** The length of the longest trigger. */
    static final int LONGEST = 13;

    private static final String DIGIT = "0123456789";
    private static final String HEX = DIGIT + "abcdefABCDEF";
    private static final Builder BUILDER = new Builder();

    static final long SEPARATOR = BUILDER.any("=:").end();
    static final long BRACE = BUILDER.any("{").end();
    static final long TAG = BUILDER.any("<")
            .test(b -> Ascii.isLetter(b) || b == '_' || b == '!' || b == '/' || b > 0x7F)
            .end();
    static final long PERCENT = BUILDER.any("%", HEX, HEX).end();
    static final long ENTITY = BUILDER.any("&", "lqa#", "tumpxX" + DIGIT).end();
    static final long BACKSLASH = BUILDER.any("\\", "u/").end();
    static final long JWT = BUILDER.any("e", "yw", "JAo").end();
    static final long BEARER =
            BUILDER.any("bB", "eE", "aA", "rR", "eE", "rR", " \t+").end();
    static final long BASIC = BUILDER.any("bB", "aA", "sS", "iI", "cC", " \t+").end();
    static final long PEM = BUILDER.any("- ", "B", "E", "G", "I", "N").end();
    static final long CARD = BUILDER.any("23456", DIGIT, DIGIT, DIGIT)
            .repeat(LONGEST - 4, DIGIT + Cards.SEPARATORS)
            .end();
    static final long ANY = BUILDER.ends;

    /** No trigger, but found with them, so that a JSON string which has none is read only once. */
    private static final long QUOTE_OR_ESCAPE = BUILDER.any("\"\\").end();

    private static final long STARTS = (ANY << 1) | 1;
    private static final long[] ACCEPTED = BUILDER.accepted;

    private Triggers() {}

    static long next(long state, int b) {
        return ((state << 1) | STARTS) & ACCEPTED[b & 0xFF];
    }

    /** Finds the last byte of the first trigger. */
    static int first(byte[] in, int from, int to) {
        int i = nextEnd(in, from, to, ANY);
        while (i < to && isInTime(in, from, i)) {
            i = nextEnd(in, i + 1, to, ANY);
        }
        return i;
    }

    /** Finds the first quote, backslash or last byte of a trigger. */
    static int firstInJson(byte[] in, int from, int to) {
        return nextEnd(in, from, to, ANY | QUOTE_OR_ESCAPE);
    }

    private static int nextEnd(byte[] in, int from, int to, long ends) {
        long state = 0;
        for (int i = from; i < to; i++) {
            // No trigger has ended yet, so adding cannot carry, and is one instruction less than in next().
            state = ((state << 1) + STARTS) & ACCEPTED[in[i] & 0xFF];
            if ((state & ends) != 0) {
                return i;
            }
        }
        return to;
    }

    static boolean anyIn(String text) {
        long state = 0;
        long seen = 0;
        for (int i = 0; i < text.length(); i++) {
            state = next(state, Math.min(text.charAt(i), 0xFF));
            seen |= state;
        }
        return (seen & ANY) != 0;
    }

    /** Returns whether a byte is the colon after the hours or minutes of a time, where no name can end. */
    static boolean isInTime(byte[] in, int from, int at) {
        if (in[at] != ':' || at - from < 2 || !Ascii.isDigit(in[at - 1]) || !Ascii.isDigit(in[at - 2])) {
            return false;
        }
        int before = at - from == 2 ? ' ' : in[at - 3];
        return before == ' '
                || before == ':'
                || ((before == 'T' || before == '+') && at - from > 3 && Ascii.isDigit(in[at - 4]));
    }

    private static final class Builder {
        final long[] accepted = new long[256];
        long ends;
        private long bit = 1;

        Builder any(String... places) {
            for (String characters : places) {
                test(b -> Ascii.isOneOf(b, characters));
            }
            return this;
        }

        Builder repeat(int times, String characters) {
            for (int k = 0; k < times; k++) {
                any(characters);
            }
            return this;
        }

        Builder test(IntPredicate accepts) {
            for (int b = 0; b < accepted.length; b++) {
                accepted[b] |= accepts.test(b) ? bit : 0;
            }
            bit <<= 1;
            return this;
        }

        long end() {
            ends |= bit >>> 1;
            return bit >>> 1;
        }
    }
}
