package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;

/** Hides a password that follows its name with no colon or equals sign: in SQL, on a command line or in a sentence. */
final class PasswordPhraseScanner {
    private static final Reason SQL = Reason.shape("a password in SQL");
    private static final Keywords VERBS = Keywords.of("is", "was", "to");
    private static final int LONGEST_CLAUSE = 128;
    private static final int LONGEST_COLUMN_LIST = 512;

    private final Scan scan;
    private final byte[] in;
    private final int from;
    private final int to;

    PasswordPhraseScanner(Scan scan, int from, int to) {
        this.scan = scan;
        this.in = scan.in;
        this.from = from;
        this.to = to;
    }

    /** Looks at what follows an index, if "password" or "identifie" ends there. */
    void follow(int end) {
        if (Ascii.endsWith(in, from, end, "identifie") && isWord(end, "d")) {
            identifiedBy(nextWord(end));
        } else if (end < to && Ascii.endsWith(in, from, end, "password") && !Ascii.isOneOf(in[end], ":=")) {
            afterPassword(end);
        }
    }

    private void afterPassword(int end) {
        int start = end;
        while (start > Math.max(from, end - LONGEST_CLAUSE) && ValueSpan.isInName(in[start - 1])) {
            start--;
        }
        FieldRule rule = scan.rules.names().rule(in, start, end);
        if (!rule.hidesAny()) {
            return;
        }
        int next = Ascii.skipBlanks(in, end, to);
        int below = Ascii.skipSpace(in, next, to);
        if (below > next && below < to && in[below] == '\'' && Ascii.isBlank(in[below - 1]) && hideLiteral(below)) {
            return; // PASSWORD, and 'x' on an indented line below it.
        }
        if (next < to && (next > end || in[next] == '(') && hideLiteral(in[next] == '(' ? next + 1 : next)) {
            return; // PASSWORD 'x' and PASSWORD('x')
        }
        if (next > end && Ascii.startsWith(in, next, to, "for ") && Ascii.endsWith(in, from, start, "set ")) {
            int equals = Ascii.indexOf(in, next, Math.min(to, next + LONGEST_CLAUSE), '=');
            hideLiteral(Ascii.skipBlanks(in, Math.min(to, equals + 1), to)); // SET PASSWORD FOR kim = 'x'
        } else if (next > end && Ascii.startsWith(in, start, end, "--")) {
            hideWord(next < to && in[next] == '-' ? FieldRule.NONE : rule, next); // --password x
        } else if (below > next && Ascii.endsWith(in, from, start, "# ")) {
            hideWord(rule.unlessPlain(), below); // Below a heading in Markdown.
        } else if (!insertedColumn(start, end)) {
            afterWords(rule, end);
        }
    }

    /** Reads "password is hunter2", "**Password** hunter2" and "| Password | hunter2 |". */
    private void afterWords(FieldRule rule, int end) {
        int i = end;
        while (i < Math.min(to, end + LONGEST_CLAUSE) && Ascii.isOneOf(in[i], " \t*|")) {
            i++;
        }
        if (i == end || !Ascii.isOneOf(in[i - 1], " \t|") || (i < to && Ascii.isOneOf(in[i], ":=<"))) {
            return;
        }
        int word = Ascii.wordEnd(in, i, Math.min(to, i + 4), "");
        boolean verb = VERBS.has(in, i, word);
        int value = verb ? Ascii.skipBlanks(in, word, to) : i;
        if (!verb || !hideLiteral(value)) {
            hideWord(verb ? rule.unlessWords() : rule.unlessPlain(), value);
        }
    }

    /** Reads {@code IDENTIFIED [WITH plugin] BY|AS [VALUES] password [REPLACE old]}. */
    private void identifiedBy(int start) {
        int i = start;
        if (isWord(i, "with")) {
            i = nextWord(nextWord(i));
        }
        if (!isWord(i, "by") && !isWord(i, "as")) {
            return;
        }
        // In "identified by name" a bare word is no password, unless the sentence is about a user, as the SQL is.
        boolean statement =
                in[i] == 'B' || Ascii.indexOf(in, Math.max(from, start - LONGEST_CLAUSE), start, "user ") < start;
        i = nextWord(i);
        i = isWord(i, "values") ? nextWord(i) : i;
        if (!isWord(i, "password") && !hideLiteral(i) && statement) {
            hideWord(
                    start < to && Ascii.isUpperCase(in[start])
                            ? FieldRule.secret(SQL)
                            : FieldRule.secret(SQL).unlessWords(),
                    i);
        }
        int replace = Ascii.indexOf(in, i, Math.min(to, i + LONGEST_CLAUSE), " replace ");
        if (Ascii.startsWith(in, replace, to, " replace ")) {
            hideLiteral(replace + " replace ".length());
        }
    }

    /** Reads {@code INSERT INTO t (name, password) VALUES ('kim', 'x')}, and returns whether it is one. */
    private boolean insertedColumn(int start, int end) {
        int column = 0;
        int open = start - 1;
        for (; open >= Math.max(from, start - LONGEST_COLUMN_LIST) && isInColumnList(in[open]); open--) {
            column += in[open] == ',' ? 1 : 0;
        }
        if (open < from || in[open] != '(') {
            return false;
        }
        int close = end;
        while (close < Math.min(to, end + LONGEST_COLUMN_LIST) && isInColumnList(in[close])) {
            close++;
        }
        int values = Ascii.skipSpace(in, Math.min(to, close + 1), to);
        if (close == to || in[close] != ')' || !Ascii.startsWith(in, values, to, "values")) {
            return false;
        }
        int row = Ascii.skipSpace(in, values + "values".length(), to);
        while (row < to && in[row] == '(' && scan.affords(0)) {
            int next = Ascii.skipSpace(in, hideInRow(row, column), to);
            row = next < to && in[next] == ',' ? Ascii.skipSpace(in, next + 1, to) : to;
        }
        if (row < to && !scan.affords(0)) {
            scan.leaveOut(row, to);
        }
        return true;
    }

    private static boolean isInColumnList(byte b) {
        return ValueSpan.isInName(b) || Ascii.isSpace(b) || Ascii.isOneOf(b, ",\"`[]");
    }

    /** Hides the strings in one column of a row of values, and returns the end of the row. */
    private int hideInRow(int open, int wanted) {
        int column = 0;
        int depth = 0;
        int i = open;
        do {
            if (in[i] == '\'' || in[i] == '"') {
                ValueSpan literal = ValueSpan.quoted(in, i, 0, to);
                if (column == wanted) {
                    scan.hide(literal.from(), literal.to(), literal.syntax(), SQL);
                }
                i = literal.to();
            } else {
                depth += in[i] == '(' ? 1 : in[i] == ')' ? -1 : 0;
                column += in[i] == ',' && depth == 1 ? 1 : 0;
            }
            i++;
        } while (i < to && depth > 0);
        scan.affords(i - open);
        return Math.min(i, to);
    }

    /** Hides the quoted string that begins at an index, if one does. */
    private boolean hideLiteral(int at) {
        int quote = at + 1 < to && Ascii.isOneOf(in[at], "NE") && in[at + 1] == '\'' ? at + 1 : at;
        // In "Enter a password " + name, the quote closes a string.
        if (quote + 1 >= to || !Ascii.isQuote(in[quote]) || Ascii.isOneOf(in[quote + 1], " ,;)}]>\r\n")) {
            return false;
        }
        if (scan.affords(0)) {
            ValueSpan literal = ValueSpan.quoted(in, quote, 0, to);
            scan.hide(literal.from(), literal.to(), literal.syntax(), SQL);
        } else {
            scan.leaveOut(quote, to);
        }
        return true;
    }

    private void hideWord(FieldRule rule, int start) {
        int end = Ascii.wordEnd(in, start, Math.min(to, start + LONGEST_CLAUSE), "\"'<|");
        while (end > start && !scan.isCut(end) && Ascii.isOneOf(in[end - 1], ".,;:!?)]}")) {
            end--;
        }
        // A word with an equals sign is an assignment, which goes by its own name.
        if (end > start && Ascii.indexOf(in, start, end, '=') >= end - 2) {
            scan.judge(rule, start, end, SourceSyntax.PLAIN);
        }
    }

    private boolean isWord(int at, String word) {
        int end = at + word.length();
        return end < to && Ascii.isSpace(in[end]) && Ascii.startsWith(in, at, to, word);
    }

    private int nextWord(int at) {
        return Ascii.skipSpace(in, Ascii.wordEnd(in, at, Math.min(to, at + LONGEST_CLAUSE), ""), to);
    }
}
