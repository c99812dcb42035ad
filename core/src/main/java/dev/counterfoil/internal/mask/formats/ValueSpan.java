package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.AuthSchemes;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.List;

/** Where a value in free text begins and ends. In doubt it is taken to be longer. */
record ValueSpan(int from, int to, SourceSyntax syntax) {
    private static final String AFTER_PARAMETER = "&#\"<>";
    private static final String AFTER_QUOTE = ",;&.)]}<>/?\\\"'`";
    private static final int LONGEST_NAME = 64;
    private static final List<String> QUOTE_ENTITIES = List.of("&quot;", "&apos;", "&#34;", "&#39;", "&amp;quot;");

    private static final boolean[] IN_NAME = new boolean[256];

    static {
        for (int b = 0; b < IN_NAME.length; b++) {
            IN_NAME[b] = b > 0x7F || Ascii.isLetterOrDigit(b) || Ascii.isOneOf(b, "_-.$%\\");
        }
    }

    /** What surrounds a name, which says how far its value can reach without quotes. */
    enum Setting {
        /** A parameter: up to the next one. */
        URL,
        /** In a sentence: one word. */
        PROSE,
        /** After a bracket or comma: up to the next name, the closing bracket or the end of the line. */
        LIST,
        /** First on its line: the same, and the lines indented below it. */
        LINE,
        /** A header with parameters of its own: the rest of the line. */
        HEADER;

        Setting forHeader() {
            return this == URL ? URL : HEADER;
        }
    }

    /** Finds the value after a separator, for a name that stands in some column. */
    static ValueSpan after(byte[] in, int separator, int to, Setting setting, int column) {
        int start = separator + 1;
        if (setting == Setting.URL && in[separator] == '=' && start < to && !Ascii.isOneOf(in[start], "\"'{[ ")) {
            int end = parameterEnd(in, start, to);
            return new ValueSpan(start, trimmed(in, start, end, to), SourceSyntax.FORM_VALUE);
        }
        int operator = start;
        while (operator < Math.min(to, start + 2) && Ascii.isOneOf(in[operator], "=>")) {
            operator++;
        }
        if (operator < to && (Ascii.isBlank(in[operator]) || Ascii.isQuote(in[operator]))) {
            start = operator;
        }
        start = Ascii.skipBlanks(in, start, to);
        if (start < to && Ascii.isLineBreak(in[start])) {
            int next = Ascii.skipSpace(in, start, to);
            int block = setting == Setting.PROSE ? start : blockEnd(in, start, to, column, true);
            if (block > start && !Ascii.isOneOf(in[next], "{[")) {
                return new ValueSpan(next, block, SourceSyntax.TEXT_TREE);
            }
            start = beginsName(in, next, to) && block == start ? to : next;
        }
        if (start == to || isQuotedInEntities(in, start, to) || HtmlLabels.isValueTag(in, start, to)) {
            return new ValueSpan(separator + 1, separator + 1, SourceSyntax.PLAIN);
        }
        int quote = start;
        while (quote < to - 1 && in[quote] == '\\') {
            quote++;
        }
        return Ascii.isQuote(in[quote]) ? quoted(in, quote, quote - start, to) : bare(in, start, to, setting, column);
    }

    /** Finds the end of a value in a URL. A hash sign ends it only where more parameters follow. */
    static int parameterEnd(byte[] in, int start, int to) {
        int end = Ascii.wordEnd(in, start, to, AFTER_PARAMETER);
        while (end < to && in[end] == '#' && !beginsName(in, end + 1, to)) {
            end = Ascii.wordEnd(in, end + 1, to, AFTER_PARAMETER);
        }
        return end;
    }

    static boolean isInName(byte b) {
        return IN_NAME[b & 0xFF];
    }

    /** Such a value is left to the scan of the unescaped text, which its entity triggers. */
    private static boolean isQuotedInEntities(byte[] in, int start, int to) {
        return in[start] == '&'
                && QUOTE_ENTITIES.stream()
                        .anyMatch(Ascii.string(in, start, Math.min(to, start + Escaping.LONGEST))::startsWith);
    }

    /** Reads a string whose quotes may themselves be escaped. A quote in the middle of a word does not end it. */
    static ValueSpan quoted(byte[] in, int quote, int escapes, int to) {
        if (Ascii.startsWith(in, quote, to, "\"\"\"") || Ascii.startsWith(in, quote, to, "'''")) {
            int end = Ascii.indexOf(in, quote + 3, to, Ascii.string(in, quote, quote + 3));
            return new ValueSpan(quote + 3, end, SourceSyntax.PLAIN);
        }
        int backslashes = 0;
        for (int i = quote + 1; i < to; i++) {
            if (in[i] == in[quote]) {
                int next = i + 1 < to ? in[i + 1] : ' ';
                boolean closing = backslashes % (2 * escapes + 2) == escapes;
                // YAML and SQL double a quote, and give a backslash before it no meaning.
                if (next == in[quote] && escapes == 0 && (closing || next == '\'')) {
                    i++;
                } else if (closing && (Ascii.isSpace(next) || Ascii.isOneOf(next, AFTER_QUOTE))) {
                    return new ValueSpan(quote + 1, i - escapes, SourceSyntax.JSON_STRING);
                }
            }
            backslashes = in[i] == '\\' ? backslashes + 1 : 0;
        }
        return new ValueSpan(quote + 1, to, SourceSyntax.JSON_STRING);
    }

    private static ValueSpan bare(byte[] in, int start, int to, Setting setting, int column) {
        int i = start;
        Setting reach = setting;
        boolean tree = Ascii.isOneOf(in[start], "{[(");
        if (tree) {
            i = bracketEnd(in, start, to);
            reach = Setting.PROSE;
        } else {
            int word = Ascii.wordEnd(in, start, Math.min(to, start + LONGEST_NAME), "");
            if (word < to && Ascii.isBlank(in[word]) && AuthSchemes.isName(in, start, word)) {
                i = Ascii.skipBlanks(in, word, to);
                reach = setting == Setting.HEADER ? Setting.PROSE : setting;
            }
        }
        int depth = 0;
        for (; i < to && !Ascii.isLineBreak(in[i]); i++) {
            if (Ascii.isLetterOrDigit(in[i])) {
                continue;
            }
            if (Ascii.isOneOf(in[i], "{[(")) {
                depth++;
            } else if (depth > 0) {
                depth -= Ascii.isOneOf(in[i], "}])") ? 1 : 0;
                tree |= in[i] == '=';
            } else if (ends(in, i, to, reach)) {
                return new ValueSpan(
                        start, trimmed(in, start, i, to), tree ? SourceSyntax.TEXT_TREE : SourceSyntax.PLAIN);
            }
        }
        boolean continued = i > start && in[i - 1] == '\\';
        int block = reach == Setting.LINE ? blockEnd(in, i, to, continued ? -1 : column, false) : i;
        return block > i
                ? new ValueSpan(start, block, SourceSyntax.TEXT_TREE)
                : new ValueSpan(start, trimmed(in, start, i, to), tree ? SourceSyntax.TEXT_TREE : SourceSyntax.PLAIN);
    }

    private static boolean ends(byte[] in, int at, int to, Setting setting) {
        byte b = in[at];
        if (b == '<' || b == '>') {
            return at + 1 < to && in[at + 1] == (b == '<' ? '/' : '<');
        }
        if (b == '}' || b == ']' || b == ')') {
            boolean last = at + 1 == to || Ascii.isSpace(in[at + 1]) || Ascii.isOneOf(in[at + 1], ",;)]}>\"'");
            return last && setting != Setting.LINE;
        }
        if (Ascii.isBlank(b) && (setting == Setting.PROSE || setting == Setting.URL)) {
            return true;
        }
        return setting != Setting.HEADER
                && Ascii.isOneOf(b, ",;&? \t")
                && beginsName(in, Ascii.skipBlanks(in, at + 1, Math.min(to, at + 4)), to);
    }

    /** Returns whether a name and its separator begin at an index. */
    private static boolean beginsName(byte[] in, int at, int to) {
        int limit = Math.min(to, at + LONGEST_NAME);
        int i = at;
        while (i < limit && (in[i] == '\\' || Ascii.isQuote(in[i]))) {
            i++;
        }
        if (i >= limit || Ascii.isDigit(in[i]) || !isInName(in[i])) {
            return false;
        }
        while (i < limit && isInName(in[i])) {
            i++;
        }
        boolean quoted = i < limit && Ascii.isQuote(in[i]);
        i += quoted ? 1 : 0;
        if (i + 1 >= to) {
            return false;
        }
        return in[i] == '='
                ? in[i + 1] != '=' && !Ascii.isSpace(in[i + 1])
                : in[i] == ':' && (quoted || Ascii.isSpace(in[i + 1]) || Ascii.isOneOf(in[i + 1], "\"'{["));
    }

    private static int bracketEnd(byte[] in, int start, int to) {
        int closer = "}])".charAt("{[(".indexOf(in[start]));
        int depth = 0;
        for (int i = start; i < to; i++) {
            if (in[i] == in[start]) {
                depth++;
            } else if (in[i] == closer && --depth == 0) {
                return i + 1;
            } else if (Ascii.isQuote(in[i]) && !Ascii.isLetterOrDigit(in[i - 1])) {
                int escapes = 0;
                while (in[i - 1 - escapes] == '\\') {
                    escapes++;
                }
                i = quoted(in, i, escapes, to).to() + escapes;
                while (i + 1 < to && Ascii.isQuote(in[i + 1])) {
                    i++;
                }
            }
        }
        return to;
    }

    /** Returns the end of the lines after a line break that are indented beyond a column, or list items in it. */
    private static int blockEnd(byte[] in, int lineBreak, int to, int column, boolean items) {
        int end = lineBreak;
        while (true) {
            int text = Ascii.skipSpace(in, end, to);
            int indent = 0;
            while (text - indent > end && in[text - indent - 1] == ' ') {
                indent++;
            }
            boolean inside = column < 0
                    ? in[end - 1] == '\\'
                    : indent > column || (items && indent == column && Ascii.startsWith(in, text, to, "- "));
            if (text == to || !inside) {
                return end;
            }
            end = Ascii.lineEnd(in, text, to);
        }
    }

    /** Gives back the punctuation after a value. */
    private static int trimmed(byte[] in, int start, int end, int to) {
        int i = end == to ? end : Ascii.trimEnd(in, start, end);
        boolean stray = end < to && i > start + 1 && Ascii.isOneOf(in[i - 1], ",;\"'");
        return stray && Ascii.indexOf(in, start, i, in[i - 1]) == i - 1 ? i - 1 : i;
    }
}
