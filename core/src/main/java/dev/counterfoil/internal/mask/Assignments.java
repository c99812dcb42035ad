package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.mask.Extent.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Masks {@code name=value} and {@code name: value} in free text: YAML, GraphQL, URLs, {@code toString()} and JSON too
 * broken to parse. It reads outwards from each separator, so a stray quote elsewhere cannot mislead it.
 */
final class Assignments {
    private static final int LONGEST_QUOTED_NAME = 128;
    private static final int MAX_WORDS = 3;
    private static final List<String> FILLERS = List.of("is", "was", "value", "code", "number");
    /** How the standard messages of Bean Validation begin. */
    private static final List<String> VIOLATIONS =
            List.of(": must be ", ": must not be ", ": must match ", ": size must be ", ": length must be ");

    private static final List<String> SOURCE_FILES = List.of(".java", ".kt", ".scala", ".groovy");

    private final Scan scan;
    private final byte[] in;
    private final int from;
    private final int to;
    private @Nullable TextPairs pairs;
    private @Nullable Boolean oauth;

    /** Where the current name begins, with its quote. */
    private int nameStart;

    Assignments(Scan scan, int from, int to) {
        this.scan = scan;
        this.in = scan.in;
        this.from = from;
        this.to = to;
    }

    /** Looks at the separator at an index, and returns the end of what needs no further look. */
    int follow(int separator) {
        int traits = name(separator);
        if ((traits & (Names.HIDDEN | Names.CODE | Names.LABEL | Names.VALUE)) == 0) {
            return separator;
        }
        Setting setting = setting();
        if ((traits & Names.HIDDEN) != 0) {
            if (isViolation(separator)) {
                return separator;
            }
            int operator = afterVariableType(separator);
            return operator < 0 ? separator : hide(value(operator, to, setting, traits), separator);
        }
        if ((traits & Names.CODE) != 0) {
            return setting == Setting.URL ? code(separator) : separator;
        }
        int limit = (traits & Names.VALUE) != 0 ? to : Math.min(to, separator + Pairs.LONGEST_LABEL);
        Extent value = value(separator, limit, setting, traits);
        if ((traits & Names.VALUE) != 0 && !scan.affords(value.to() - separator)) {
            scan.leaveOut(separator + 1, to);
            return to;
        }
        if (pairs == null) {
            pairs = new TextPairs(scan, separator);
        }
        pairs.note(traits, separator, value);
        return separator;
    }

    void finish() {
        if (pairs != null) {
            pairs.finish(to);
        }
    }

    private boolean isViolation(int separator) {
        return Ascii.startsWith(in, separator, to, ": ")
                && VIOLATIONS.stream().anyMatch(start -> Ascii.startsWith(in, separator, to, start));
    }

    private int code(int separator) {
        if (oauth == null) {
            oauth = Parameters.speakOauth(scan, from, to);
        }
        int end = Extent.parameterEnd(in, separator + 1, to);
        return Parameters.isOneTimeCode(scan, separator + 1, end, oauth)
                ? hide(new Extent(separator + 1, end, Syntax.FORM_VALUE), separator)
                : separator;
    }

    private Extent value(int separator, int limit, Setting setting, int traits) {
        int column = 0;
        while (setting == Setting.LINE
                && nameStart - column > from
                && Ascii.isOneOf(in[nameStart - column - 1], " -")) {
            column++;
        }
        return Extent.after(in, separator, limit, (traits & Names.HEADER) != 0 ? setting.forHeader() : setting, column);
    }

    private int hide(Extent value, int separator) {
        if (value.to() == value.from()) {
            return separator;
        }
        scan.hide(value.from(), value.to(), value.syntax());
        // Its end is a guess, so a secret that begins inside it may reach further, as in "pin: 4111 1111 1111 1111".
        return value.to() < to && scan.affords(value.to() - value.from()) ? separator : value.to();
    }

    /** Returns the traits of the name before a separator, and sets {@link #nameStart}. */
    private int name(int separator) {
        int end = Ascii.trimEnd(in, from, separator);
        if (end > from + 1 && in[end - 1] == ']' && Ascii.isQuote(in[end - 2])) {
            end--;
        }
        if (Ascii.startsWith(in, Math.max(from, separator - 1), to, ")=(")) {
            end = Math.max(from, end - 1); // PostgreSQL: Key (token)=(value) already exists.
        }
        if (end > from && Ascii.isQuote(in[end - 1])) {
            return quotedName(end - 1);
        }
        int start = wordStart(end);
        nameStart = start;
        int traits = start == end ? 0 : traits(start, end);
        traits |= start == end || (traits & Names.HIDDEN) != 0 ? 0 : phrase(end);
        boolean noName = traits != 0
                && ((in[separator] == ':' && isCode(start, separator)) || Ascii.endsWith(in, from, start, "xmlns:"));
        return noName ? 0 : traits;
    }

    private int quotedName(int quote) {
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
        return traits(start, end);
    }

    /** Finds a hidden name of several words, as in "API key: " or "the password is: ". */
    private int phrase(int end) {
        int start = nameStart;
        for (int words = 1; words < MAX_WORDS && start > from + 1 && in[start - 1] == ' '; words++) {
            int wordEnd = start - 1;
            start = wordStart(wordEnd);
            if (start == wordEnd) {
                break;
            }
            if ((traits(start, end) & Names.HIDDEN) != 0) {
                if (!Ascii.isAny(in, nameStart, end, FILLERS) && (traits(start, nameStart - 1) & Names.HIDDEN) != 0) {
                    break;
                }
                nameStart = start;
                return Names.HIDDEN;
            }
        }
        return 0;
    }

    private int traits(int start, int end) {
        for (int i = start; i < end; i++) {
            if (in[i] == '%' || in[i] == '\\') {
                return scan.rules.names().traits(in, start, end, in[i] == '%' ? Escaping.PERCENT : Escaping.JSON);
            }
        }
        return scan.rules.names().traits(in, start, end);
    }

    private int wordStart(int end) {
        int start = end;
        int brackets = 0;
        while (start > from) {
            byte b = in[start - 1];
            brackets += b == ']' ? 1 : b == '[' ? -1 : 0;
            if (brackets < 0 || !(Extent.isInName(b) || b == '[' || b == ']')) {
                break;
            }
            start--;
        }
        return start;
    }

    /** Returns whether a colon belongs to a stack trace, a method reference or an XML prefix. */
    private boolean isCode(int start, int colon) {
        int next = colon + 1 < to ? in[colon + 1] : ' ';
        if (Ascii.isDigit(next)) {
            int dot = colon - 1;
            while (dot > start && in[dot] != '.') {
                dot--;
            }
            return Ascii.isAny(in, dot, colon, SOURCE_FILES);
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

    /** Skips the type in GraphQL's {@code ($pin: Int = 1234)}. Returns the separator to go on from, or -1 for none. */
    private int afterVariableType(int separator) {
        if (in[nameStart] != '$' || in[separator] != ':') {
            return separator;
        }
        int type = Ascii.skipBlanks(in, separator + 1, to);
        int end = type;
        while (end < to && (Ascii.isLetter(in[end]) || Ascii.isOneOf(in[end], "[]!"))) {
            end++;
        }
        int next = Ascii.skipSpace(in, end, to);
        if (end == type || next == to || in[type] >= 'a' || !Ascii.isOneOf(in[next], "=,)$")) {
            return separator;
        }
        return in[next] == '=' ? next : -1;
    }

    private Setting setting() {
        if ((nameStart > from && Ascii.isOneOf(in[nameStart - 1], "?&#"))
                || Ascii.endsWith(in, from, nameStart, "&amp;")) {
            return Setting.URL;
        }
        int i = nameStart;
        while (i > from && (Ascii.isBlank(in[i - 1]) || in[i - 1] == '-')) {
            i--;
        }
        if (i == from || Ascii.isOneOf(in[i - 1], "\r\n>")) {
            return in[nameStart] == '-' && nameStart + 1 < to && in[nameStart + 1] == '-'
                    ? Setting.PROSE
                    : Setting.LINE;
        }
        return Ascii.isOneOf(in[i - 1], "{[(,;") ? Setting.LIST : Setting.PROSE;
    }
}
