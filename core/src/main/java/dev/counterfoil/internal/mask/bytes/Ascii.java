package dev.counterfoil.internal.mask.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds ASCII in UTF-8. A range is {@code [from..to)}, and a search that fails returns {@code to}. */
public final class Ascii {
    public static final long ONES = 0x0101010101010101L;
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    /** A table, since in an id the branches between letters and digits cannot be predicted. */
    private static final boolean[] LETTERS_AND_DIGITS = new boolean[256];

    static {
        for (int b = 0; b < 0x80; b++) {
            LETTERS_AND_DIGITS[b] = isLetter(b) || isDigit(b);
        }
    }

    private Ascii() {}

    /** Returns four bytes, the first in the lowest place. */
    public static int four(byte[] in, int at) {
        return (int) INTS.get(in, at);
    }

    /** Returns the first four characters of a constant in the same way. */
    public static int four(String constant) {
        return four(constant.getBytes(UTF_8), 0);
    }

    /** Returns eight bytes, the first in the lowest place. */
    public static long eight(byte[] in, int at) {
        return (long) LONGS.get(in, at);
    }

    /** Sets the high bit of the first of eight bytes that is zero, and of none before it. */
    public static long zeroBytes(long eight) {
        return (eight - ONES) & ~eight & HIGH_BITS;
    }

    /** Returns the index of the first of eight bytes that has a bit set. */
    public static int firstMarked(long eight) {
        return Long.numberOfTrailingZeros(eight) >>> 3;
    }

    public static boolean isDigit(int b) {
        return b >= '0' && b <= '9';
    }

    public static boolean isLetter(int b) {
        return (b | 0x20) >= 'a' && (b | 0x20) <= 'z';
    }

    public static boolean isLetterOrDigit(int b) {
        return LETTERS_AND_DIGITS[b & 0xFF] && b < 0x80;
    }

    /** Counts control characters as white space. */
    public static boolean isSpace(int b) {
        return b >= 0 && b <= ' ';
    }

    public static boolean isBlank(int b) {
        return b == ' ' || b == '\t';
    }

    public static boolean isLineBreak(int b) {
        return b == '\n' || b == '\r';
    }

    public static boolean isQuote(int b) {
        return b == '"' || b == '\'' || b == '`';
    }

    public static boolean isOneOf(int b, String characters) {
        // Unlike String.indexOf, this folds into a few comparisons when the characters are constant.
        for (int k = 0; k < characters.length(); k++) {
            if (characters.charAt(k) == b) {
                return true;
            }
        }
        return false;
    }

    public static int skipSpace(byte[] in, int from, int to) {
        int i = from;
        while (i < to && isSpace(in[i])) {
            i++;
        }
        return i;
    }

    /** Does what {@link #skipSpace} does, eight bytes at a time, for where much white space is likely. */
    public static int skipIndentation(byte[] in, int from, int to) {
        int i = from;
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            long eight = eight(in, i);
            // A carry comes only from a byte beyond ASCII, which is found first.
            long others = ((eight + (0x7F - ' ') * ONES) | eight) & HIGH_BITS;
            if (others != 0) {
                return i + firstMarked(others);
            }
        }
        return skipSpace(in, i, to);
    }

    public static int skipBlanks(byte[] in, int from, int to) {
        int i = from;
        while (i < to && isBlank(in[i])) {
            i++;
        }
        return i;
    }

    public static int skipDigits(byte[] in, int from, int to) {
        int i = from;
        while (i < to && isDigit(in[i])) {
            i++;
        }
        return i;
    }

    /** Returns where a range ends without its trailing white space. */
    public static int trimEnd(byte[] in, int from, int to) {
        int i = to;
        while (i > from && isSpace(in[i - 1])) {
            i--;
        }
        return i;
    }

    /** Finds the first white space or one of some other characters. */
    public static int wordEnd(byte[] in, int from, int to, String stops) {
        int i = from;
        while (i < to && (isLetterOrDigit(in[i]) || !(isSpace(in[i]) || isOneOf(in[i], stops)))) {
            i++;
        }
        return i;
    }

    public static int lineEnd(byte[] in, int from, int to) {
        int i = from;
        while (i < to && !isLineBreak(in[i])) {
            i++;
        }
        return i;
    }

    public static int indexOf(byte[] in, int from, int to, int wanted) {
        long pattern = (wanted & 0xFF) * ONES;
        int i = from;
        for (; i < to && i <= in.length - Long.BYTES; i += Long.BYTES) {
            long found = zeroBytes(eight(in, i) ^ pattern);
            if (found != 0) {
                return Math.min(i + firstMarked(found), to);
            }
        }
        while (i < to && in[i] != wanted) {
            i++;
        }
        return Math.min(i, to);
    }

    /** Finds a short constant, given in lower case, in any case. */
    public static int indexOf(byte[] in, int from, int to, String wanted) {
        char first = wanted.charAt(0);
        for (int i = from; i < to; i++) {
            i = isLetter(first) ? i : indexOf(in, i, to, first);
            if (i < to && (in[i] | 0x20) == (first | 0x20) && startsWith(in, i, to, wanted)) {
                return i;
            }
        }
        return to;
    }

    /** Compares with a constant in lower case, ignoring case. */
    public static boolean startsWith(byte[] in, int from, int to, String prefix) {
        if (to - from < prefix.length()) {
            return false;
        }
        for (int k = 0; k < prefix.length(); k++) {
            int b = in[from + k];
            if ((b >= 'A' && b <= 'Z' ? b | 0x20 : b) != prefix.charAt(k)) {
                return false;
            }
        }
        return true;
    }

    public static boolean endsWith(byte[] in, int from, int to, String suffix) {
        return to - from >= suffix.length() && startsWith(in, to - suffix.length(), to, suffix);
    }

    public static boolean is(byte[] in, int from, int to, String word) {
        return to - from == word.length() && startsWith(in, from, to, word);
    }

    public static String string(byte[] in, int from, int to) {
        return new String(in, from, to - from, UTF_8);
    }

    /** Finds the quote that matches the one at an index. */
    public static int closingQuote(byte[] in, int quote, int to) {
        int i = quote + 1;
        while (i < to && in[i] != in[quote]) {
            i += in[i] == '\\' ? 2 : 1;
        }
        return Math.min(i, to);
    }

    public static boolean isUpperCase(int b) {
        return b >= 'A' && b <= 'Z';
    }

    public static boolean isLowerCase(int b) {
        return b >= 'a' && b <= 'z';
    }

    /** Finds the first byte that is no ASCII letter or digit. */
    public static int skipLettersAndDigits(byte[] in, int from, int to) {
        int i = from;
        while (i < to && isLetterOrDigit(in[i])) {
            i++;
        }
        return i;
    }
}
