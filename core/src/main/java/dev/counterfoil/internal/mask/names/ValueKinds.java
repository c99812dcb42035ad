package dev.counterfoil.internal.mask.names;

import static dev.counterfoil.internal.mask.names.ValueKind.SHORTEST_KEY;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.AuthSchemes;
import dev.counterfoil.internal.mask.bytes.Keywords;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out the {@link ValueKind} of unescaped text, in time that grows in step with its length. */
public final class ValueKinds {
    public static final int UUID_LENGTH = 36;

    private static final int SHORTEST_TOKEN = 24;
    private static final int LONGEST_OBJECT_ID = 40;

    private static final int LONGEST_WORD = 24;
    private static final int MAX_CONSONANTS = 5;

    private static final Keywords KEYWORDS = Keywords.of("true", "false", "null");
    private static final Keywords STATES = Keywords.of(DefaultTerms.split(DefaultTerms.STATES));
    private static final Keywords PUBLIC_KEYS = Keywords.of(DefaultTerms.split(DefaultTerms.PUBLIC_KEY_PREFIXES));

    private static final int[] NOT_HEXADECIMAL =
            IntStream.range(0, 256).map(b -> HexFormat.isHexDigit(b) ? 0 : 1).toArray();

    private ValueKinds() {}

    /** Judges a string of a format that has booleans of its own, so that {@code "true"} is only a word. */
    public static ValueKind ofString(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        return ofString(utf8, 0, utf8.length);
    }

    public static ValueKind ofString(byte[] in, int from, int to) {
        ValueKind kind = of(in, from, to);
        return kind == ValueKind.KEYWORD ? ValueKind.STATE : kind;
    }

    public static ValueKind of(byte[] in, int start, int end) {
        int from = Ascii.skipSpace(in, start, end);
        int to = Ascii.trimEnd(in, from, end);
        ValueKind harmless = harmlessKind(in, from, to);
        if (harmless != null) {
            return harmless;
        }
        if (isNumber(in, from, to)) {
            return ValueKind.NUMBER;
        }
        if (to - from == UUID_LENGTH && isUuid(in, from)) {
            return ValueKind.UUID;
        }
        if (isPublicKey(in, from, to)) {
            return ValueKind.WORDS;
        }
        int word = Ascii.wordEnd(in, from, to, "");
        if (word < to && AuthSchemes.isName(in, from, word) && Ascii.wordEnd(in, word + 1, to, "") == to) {
            return ValueKind.KEY; // Bearer abc
        }
        if (word == to && isReference(in, from, to)) {
            boolean link = Ascii.startsWith(in, from, to, "http") || in[from] == '/';
            return !link ? ValueKind.WORDS : holdsToken(in, from, to) ? ValueKind.TOKEN : ValueKind.LINK;
        }
        return bySegments(in, from, to, word == to);
    }

    /** Returns whether text is of a kind from {@link ValueKind#NUMBER} on, which is quicker to tell than which. */
    public static boolean hasContent(byte[] in, int start, int end) {
        int from = Ascii.skipSpace(in, start, end);
        return harmlessKind(in, from, Ascii.trimEnd(in, from, end)) == null;
    }

    private static @Nullable ValueKind harmlessKind(byte[] in, int from, int to) {
        int dashes = from;
        while (dashes < to && Ascii.isOneOf(in[dashes], "-.")) {
            dashes++; // A dash stands for nothing.
        }
        if (dashes == to) {
            return ValueKind.STATE;
        }
        if (Ascii.isDigit(in[from])) {
            return isTime(in, from, to) ? ValueKind.TIME : null;
        }
        return KEYWORDS.has(in, from, to) ? ValueKind.KEYWORD : isState(in, from, to) ? ValueKind.STATE : null;
    }

    /** Returns whether the 36 bytes at an index are a UUID. */
    public static boolean isUuid(byte[] in, int at) {
        if (in[at + 8] != '-' || in[at + 13] != '-' || in[at + 18] != '-' || in[at + 23] != '-') {
            return false;
        }
        int others = 0;
        for (int k = 0; k < UUID_LENGTH; k++) {
            others += NOT_HEXADECIMAL[in[at + k] & 0xFF];
        }
        return others == 4;
    }

    /** Judges text by its segments, which are the runs of letters and digits in it. */
    private static ValueKind bySegments(byte[] in, int from, int to, boolean oneWord) {
        int readable = 0;
        int numbered = 0;
        int numberedSegments = 0;
        int random = 0;
        boolean symbols = false;
        boolean structure = false;
        for (int i = from; i < to; ) {
            int end = segmentEnd(in, i, to);
            if (end == i) {
                symbols |= Ascii.isOneOf(in[i], "!#$%^&*+=~|?\\");
                structure |= Ascii.isOneOf(in[i], ";,{}<>\"");
                i++;
                continue;
            }
            int changes = changesBetweenLettersAndDigits(in, i, end);
            if (changes == 0 && Ascii.isDigit(in[i])) {
                i = end;
                continue;
            }
            if ((changes > 0 && end - i <= 4) || (changes == 1 && isPronounceable(in, i, end))) {
                numbered += end - i; // k8s, line1
                numberedSegments++;
            } else if (changes == 0 && isPronounceable(in, i, end)) {
                readable += end - i;
            } else {
                random += end - i;
            }
            i = end;
        }
        if (random == 0 && (numberedSegments == 0 || (readable >= 3 && numberedSegments <= 2))) {
            return symbols && oneWord ? ValueKind.MIXED : ValueKind.WORDS;
        }
        int unreadable = random + (numberedSegments > 2 ? numbered : 0); // AB12-CD34-EF56-GH78
        if (to - from < SHORTEST_KEY || !oneWord || structure || unreadable < 8 || 2 * unreadable < readable) {
            return ValueKind.MIXED;
        }
        return isObjectId(in, from, to)
                ? ValueKind.OBJECT_ID
                : isVaried(in, from, to) ? ValueKind.TOKEN : ValueKind.KEY;
    }

    private static int segmentEnd(byte[] in, int from, int to) {
        int i = from;
        while (i < to && (in[i] < 0 || Ascii.isLetterOrDigit(in[i]))) {
            i++;
        }
        return i;
    }

    private static int changesBetweenLettersAndDigits(byte[] in, int from, int to) {
        int changes = 0;
        for (int i = from + 1; i < to; i++) {
            changes += Ascii.isDigit(in[i]) == Ascii.isDigit(in[i - 1]) ? 0 : 1;
        }
        return changes;
    }

    /** Tells {@code orderTotal} from {@code qZwRtYbN} and {@code xkcdqwrt}. Letters beyond ASCII count as vowels. */
    private static boolean isPronounceable(byte[] in, int from, int to) {
        int words = 1;
        int length = 0;
        int consonants = 0;
        int vowels = 0;
        for (int i = from; i < to; i++) {
            if (i > from && Ascii.isUpperCase(in[i]) && Ascii.isLowerCase(in[i - 1])) {
                words++;
                length = 0;
                consonants = 0;
            }
            boolean vowel = in[i] < 0 || Ascii.isOneOf(in[i] | 0x20, "aeiouy");
            // Capitals in a row may be an abbreviation.
            consonants = vowel || !Ascii.isLowerCase(in[i]) ? 0 : consonants + 1;
            vowels += vowel ? 1 : 0;
            length += in[i] < 0 ? 0 : 1;
            if (consonants > MAX_CONSONANTS || length > LONGEST_WORD) {
                return false;
            }
        }
        return (words == 1 || to - from >= 3 * words) && (to - from < SHORTEST_KEY || 4 * vowels >= to - from);
    }

    /** Knows {@code key_8Nc4Lm2Vd6HsJf9A}, and two capitals before 32 hexadecimal digits. */
    private static boolean isObjectId(byte[] in, int from, int to) {
        int i = from;
        while (i < to && Ascii.isLowerCase(in[i])) {
            i++;
        }
        if (i > from + 1 && i < to && (in[i] == '_' || in[i] == '-')) {
            return to - from <= LONGEST_OBJECT_ID && Ascii.skipLettersAndDigits(in, i + 1, to) == to;
        }
        boolean typed = to - from == 34 && Ascii.isUpperCase(in[from]) && Ascii.isUpperCase(in[from + 1]);
        for (i = from + 2; typed && i < to; i++) {
            typed = HexFormat.isHexDigit(in[i]);
        }
        return typed;
    }

    private static boolean isVaried(byte[] in, int from, int to) {
        int upper = 0;
        int lower = 0;
        for (int i = from; i < to; i++) {
            upper += Ascii.isUpperCase(in[i]) ? 1 : 0;
            lower += Ascii.isLowerCase(in[i]) ? 1 : 0;
        }
        return to - from >= SHORTEST_TOKEN && (Math.min(upper, lower) >= 3 || to - from >= LONGEST_OBJECT_ID);
    }

    /** Knows what points to something: a URL, an ARN, a path, a file name or an e-mail address. */
    private static boolean isReference(byte[] in, int from, int to) {
        int first = in[from] == '/' ? from + 1 : from;
        int word = first;
        while (word < to && (Ascii.isLowerCase(in[word]) || in[word] == '-' || in[word] == '.')) {
            word++;
        }
        if (Ascii.startsWith(in, word, to, "://")
                || Ascii.startsWith(in, from, to, "arn:")
                || Ascii.startsWith(in, from, to, "urn:")
                || (word - first >= 4 && word < to && in[word] == '/' && in[to - 1] != '=')) {
            return true;
        }
        int extension = to;
        while (extension > from && Ascii.isLowerCase(in[extension - 1])) {
            extension--;
        }
        return to - extension >= 2 && to - extension <= 4 && extension > from + 1 && in[extension - 1] == '.';
    }

    /** Finds the token in a link such as {@code https://shop.example/reset/Xk29plumQz7wR4tYb8NcLm2V}. */
    private static boolean holdsToken(byte[] in, int from, int to) {
        int end;
        for (int i = from; i < to; i = end + 1) {
            end = Ascii.wordEnd(in, i, to, "/?&=#.:");
            if (i > from && end - i >= SHORTEST_TOKEN && bySegments(in, i, end, true) == ValueKind.TOKEN) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPublicKey(byte[] in, int from, int to) {
        if (to - from < SHORTEST_KEY) {
            return false;
        }
        if (PUBLIC_KEYS.lengthAt(in, from, to) > 0) {
            return true;
        }
        // In DER, a certificate or public key opens with two sequences. A private key or a key store has a number next.
        return Ascii.startsWith(in, from, to, "mii") && Ascii.isOneOf(in[from + 5], "DTjz");
    }

    /** Returns whether text is a word for a state, such as "active". */
    public static boolean isState(byte[] in, int from, int to) {
        return STATES.has(in, from, to);
    }

    private static boolean isTime(byte[] in, int from, int to) {
        String form = "0000-00-00T00:00";
        boolean fits = to - from >= form.length() && to - from <= LONGEST_OBJECT_ID;
        for (int k = 0; fits && k < to - from; k++) {
            byte b = in[from + k];
            char expected = k < form.length() ? form.charAt(k) : '*';
            fits = switch (expected) {
                case '0' -> Ascii.isDigit(b);
                case 'T' -> b == 'T' || b == ' ';
                case '*' -> Ascii.isDigit(b) || Ascii.isOneOf(b, ":.+- ZUTC");
                default -> b == expected;
            };
        }
        return fits;
    }

    private static boolean isNumber(byte[] in, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Ascii.isDigit(in[i]) && !Ascii.isOneOf(in[i], " -+.")) {
                return false;
            }
        }
        return true;
    }
}
