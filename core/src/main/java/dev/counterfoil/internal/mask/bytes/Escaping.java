package dev.counterfoil.internal.mask.bytes;

import dev.counterfoil.internal.json.Bytes;
import java.util.HexFormat;
import java.util.List;

/** A way of writing text inside other text. What is not a valid escape stands for itself. */
public enum Escaping {
    NONE("\"", "\\"),
    JSON("\\\"", "\\\\"),
    PERCENT("%22", "%5C"),
    /** Percent escapes, and a plus sign for a space. */
    FORM("%22", "%5C"),
    /** Character references and XML's five entities. No other entity is ever resolved. */
    MARKUP("&quot;", "\\");

    /** The length of a pair of JSON escapes, which no other escape exceeds. */
    public static final int LONGEST = 12;

    private static final List<String> ENTITIES = List.of("&lt;", "&gt;", "&amp;", "&quot;", "&apos;");

    private final String quote;
    private final String backslash;

    Escaping(String quote, String backslash) {
        this.quote = quote;
        this.backslash = backslash;
    }

    /** Escapes what stands in for a secret, in which only these two characters can need it. */
    String escape(String replacement) {
        return replacement.replace("\\", backslash).replace("\"", quote);
    }

    /** Finds the next byte that may begin an escape. */
    public int next(byte[] in, int from, int to) {
        return switch (this) {
            case NONE -> to;
            case JSON -> Ascii.indexOf(in, from, to, '\\');
            case PERCENT -> Ascii.indexOf(in, from, to, '%');
            case MARKUP -> Ascii.indexOf(in, from, to, '&');
            case FORM -> {
                int i = from;
                while (i < to && in[i] != '%' && in[i] != '+') {
                    i++;
                }
                yield i;
            }
        };
    }

    /** Appends what the escape found by {@link #next} stands for and returns its end, or {@code at} if it is none. */
    int unescape(byte[] in, int at, int to, Bytes out) {
        return switch (this) {
            case NONE -> at;
            case JSON -> backslash(in, at, to, out);
            case PERCENT, FORM -> percent(in, at, to, out);
            case MARKUP -> reference(in, at, to, out);
        };
    }

    private static int percent(byte[] in, int at, int to, Bytes out) {
        boolean plus = in[at] == '+';
        int value = plus ? ' ' : hex(in, at + 1, at + 3, to);
        if (value < 0) {
            return at;
        }
        out.append(value);
        return at + (plus ? 1 : 3);
    }

    private static int backslash(byte[] in, int at, int to, Bytes out) {
        int letter = at + 1 < to ? "\"'\\/bfnrt".indexOf(in[at + 1] & 0xFF) : -1;
        if (letter >= 0) {
            out.append("\"'\\/\b\f\n\r\t".charAt(letter));
            return at + 2;
        }
        int unit = unit(in, at, to);
        if (unit < 0) {
            return at;
        }
        int low = unit(in, at + 6, to);
        boolean pair = low >= 0 && Character.isSurrogatePair((char) unit, (char) low);
        append(pair ? Character.toCodePoint((char) unit, (char) low) : unit, out);
        return at + (pair ? 12 : 6);
    }

    private static int unit(byte[] in, int at, int to) {
        return at + 6 <= to && in[at] == '\\' && in[at + 1] == 'u' ? hex(in, at + 2, at + 6, to) : -1;
    }

    private static int reference(byte[] in, int at, int to, Bytes out) {
        int limit = Math.min(to, at + LONGEST);
        int end = Ascii.indexOf(in, at, limit, ';');
        if (end == limit || end < at + 3) {
            return at;
        }
        int value = -1;
        if (Ascii.startsWith(in, at, end, "&#x")) {
            value = hex(in, at + 3, end, to);
        } else if (in[at + 1] == '#' && Ascii.skipDigits(in, at + 2, end) == end) {
            value = Integer.parseInt(Ascii.string(in, at + 2, end));
        } else {
            for (int k = 0; k < ENTITIES.size(); k++) {
                value = Ascii.is(in, at, end + 1, ENTITIES.get(k)) ? "<>&\"'".charAt(k) : value;
            }
        }
        if (!Character.isValidCodePoint(value)) {
            return at;
        }
        append(value, out);
        return end + 1;
    }

    private static int hex(byte[] in, int from, int end, int to) {
        int value = 0;
        for (int i = from; i < end; i++) {
            if (i >= to || !HexFormat.isHexDigit(in[i])) {
                return -1;
            }
            value = (value << 4) | HexFormat.fromHexDigit(in[i]);
        }
        return value;
    }

    private static void append(int codePoint, Bytes out) {
        if (codePoint < 0x80) {
            out.append(codePoint);
        } else {
            out.append(Character.toString(codePoint));
        }
    }
}
