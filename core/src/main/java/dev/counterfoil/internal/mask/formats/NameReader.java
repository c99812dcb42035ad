package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.NameRules;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.scan.Scan;

/** Reads the name that ends at some place in free text, backwards, and gives its rule. */
final class NameReader {
    private static final int LONGEST_QUOTED_NAME = 128;
    private static final int LONGEST_LOOK_BACK = 128;
    private static final int MAX_WORDS = 3;
    private static final int WIDE_COLON_BYTES = 3;
    private static final Keywords FILLERS = Keywords.of("is", "was", "value", "code", "number");
    private static final Keywords SOURCE_FILES = Keywords.of(".java", ".kt", ".scala", ".groovy");

    private final NameRules names;
    private final byte[] in;
    private final int from;
    private final int to;
    private int nameStart;

    NameReader(Scan scan, int from, int to) {
        this.names = scan.rules.names();
        this.in = scan.in;
        this.from = from;
        this.to = to;
    }

    /** Returns whether the byte at an index is the last of the colon of Chinese and Japanese text. */
    static boolean isWideColon(byte[] in, int from, int at) {
        return at - 2 >= from && in[at - 2] == (byte) 0xEF && in[at - 1] == (byte) 0xBC && in[at] == (byte) 0x9A;
    }

    /**
     * Returns an index before which no colon of the URN at another follows a name, as {@link #beforeSeparator} would find
     * out for each. XML's namespaces are full of them.
     */
    static int urnEnd(byte[] in, int urn, int to) {
        int end = urn;
        while (end < Math.min(to, urn + LONGEST_LOOK_BACK)
                && (Ascii.isLetterOrDigit(in[end]) || in[end] == ':' || in[end] == '.' || in[end] == '-')) {
            end++;
        }
        return end - 1;
    }

    /** Returns where the last name that was read begins, with its quote. */
    int nameStart() {
        return nameStart;
    }

    /** Reads the name before a colon or equals sign, given the last byte of that. */
    FieldRule beforeSeparator(int separator) {
        int end = Ascii.trimEnd(in, from, in[separator] < 0 ? separator + 1 - WIDE_COLON_BYTES : separator);
        if (end > from + 1 && in[end - 1] == ']' && Ascii.isQuote(in[end - 2])) {
            end--; // params["password"] =
        }
        if (Ascii.startsWith(in, Math.max(from, separator - 1), to, ")=(")) {
            end = Math.max(from, end - 1); // PostgreSQL: Key (token)=(value) already exists.
        }
        for (int stars = 0; stars < 3 && end > from && in[end - 1] == '*'; stars++) {
            end--; // **Password**:
        }
        if (end > from && Ascii.isQuote(in[end - 1])) {
            return quotedName(end - 1);
        }
        FieldRule rule = endingAt(end);
        boolean noName = rule.isKnown()
                && ((in[separator] == ':' && (isCode(nameStart, separator) || isInResourceName(separator)))
                        || Ascii.endsWith(in, from, nameStart, "xmlns:"));
        return noName ? FieldRule.NONE : rule;
    }

    /** Reads a name of up to three words, as in "API key" or "the password is". */
    FieldRule endingAt(int end) {
        int lastWord = wordStart(end);
        nameStart = lastWord;
        FieldRule rule = lastWord == end ? FieldRule.NONE : rule(lastWord, end);
        int start = lastWord;
        for (int words = 1; words < MAX_WORDS && lastWord < end && !rule.hides(ValueKind.WORDS); words++) {
            int wordEnd = start - 1;
            if (wordEnd <= from || in[wordEnd] != ' ' || (start = wordStart(wordEnd)) == wordEnd) {
                break;
            }
            FieldRule phrase = rule(start, end);
            if (phrase.namesASecret()) {
                FieldRule leading = rule(start, lastWord - 1);
                boolean filler = FILLERS.has(in, lastWord, end);
                // In "bad password for user: kim", the value is not the password's.
                boolean aside = leading.namesASecret() && !filler;
                nameStart = aside ? nameStart : start;
                return rule.and(aside ? phrase.unlessPlain() : filler ? phrase.and(leading) : phrase);
            }
        }
        return rule;
    }

    /** Reads the name before the bracket that encloses an index, as in {@code changePassword(old: "a")}. */
    FieldRule enclosing(int at) {
        int start = nameStart;
        FieldRule rule = FieldRule.NONE;
        int depth = 0;
        for (int i = at - 1; i > Math.max(from, at - LONGEST_LOOK_BACK) && !rule.governsMembers(); i--) {
            depth += Ascii.isOneOf(in[i], ")]}") ? 1 : 0;
            if (Ascii.isOneOf(in[i], "([{") && --depth < 0) {
                depth = 0;
                int end = Ascii.trimEnd(in, from, i);
                rule = end > from && Ascii.isOneOf(in[end - 1], ":=") ? beforeSeparator(end - 1) : endingAt(end);
            }
        }
        nameStart = start;
        return rule;
    }

    private FieldRule quotedName(int quote) {
        int end = quote;
        while (end > from && in[end - 1] == '\\') {
            end--;
        }
        int start = end;
        int limit = Math.max(from, end - LONGEST_QUOTED_NAME);
        while (start > limit && !Ascii.isOneOf(in[start - 1], "\"'`{,:=\r\n")) {
            start--;
        }
        nameStart = start;
        while (nameStart > limit && Ascii.isOneOf(in[nameStart - 1], "\"'`\\")) {
            nameStart--;
        }
        return rule(start, end);
    }

    private FieldRule rule(int start, int end) {
        for (int i = start; i < end; i++) {
            if (in[i] == '%' || in[i] == '\\') {
                return names.rule(in, start, end, in[i] == '%' ? Escaping.PERCENT : Escaping.JSON);
            }
        }
        return names.rule(in, start, end);
    }

    private int wordStart(int end) {
        int start = end;
        int brackets = 0;
        while (start > from) {
            byte b = in[start - 1];
            brackets += b == ']' ? 1 : b == '[' ? -1 : 0;
            if (brackets < 0 || isAfterWidePunctuation(start) || !(ValueSpan.isInName(b) || b == '[' || b == ']')) {
                break;
            }
            start--;
        }
        return start;
    }

    /** Returns whether a colon lies inside a name such as {@code arn:aws:secretsmanager:eu:1:secret:shop}. */
    private boolean isInResourceName(int colon) {
        int start = nameStart;
        while (start > Math.max(from, colon - LONGEST_LOOK_BACK)
                && (ValueSpan.isInName(in[start - 1]) || in[start - 1] == ':')) {
            start--;
        }
        return colon + 1 < to
                && !Ascii.isSpace(in[colon + 1])
                && (Ascii.indexOf(in, start, nameStart, "arn:") < nameStart
                        || Ascii.startsWith(in, start, nameStart, "urn:"));
    }

    /** Chinese and Japanese have no spaces, so only their punctuation ends a name. */
    private boolean isAfterWidePunctuation(int at) {
        return at - 3 >= from
                && in[at - 1] < 0
                && ((in[at - 3] == (byte) 0xE3 && in[at - 2] == (byte) 0x80)
                        || (in[at - 3] == (byte) 0xEF && in[at - 2] == (byte) 0xBC && in[at - 1] <= (byte) 0x9F));
    }

    /** Returns whether a colon belongs to a stack trace, a method reference or an XML prefix. */
    private boolean isCode(int start, int colon) {
        int next = colon + 1 < to ? in[colon + 1] : ' ';
        if (Ascii.isDigit(next)) {
            int dot = colon - 1;
            while (dot > start && in[dot] != '.') {
                dot--;
            }
            return SOURCE_FILES.has(in, dot, colon);
        }
        if (Ascii.isLetter(next)) {
            return Ascii.endsWith(in, from, start, "<") || Ascii.endsWith(in, from, start, "</");
        }
        if (next == ':') {
            return in[start] >= 'A' && in[start] <= 'Z' && colon + 2 < to && Ascii.isLetter(in[colon + 2]);
        }
        return (Ascii.endsWith(in, start, colon, "exception") && in[colon - "Exception".length()] == 'E')
                || (Ascii.endsWith(in, start, colon, "error") && Ascii.indexOf(in, start, colon, '.') < colon);
    }
}
